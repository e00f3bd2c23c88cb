package dev.strand.scan;

import static jdk.incubator.vector.ByteVector.broadcast;
import static jdk.incubator.vector.ByteVector.fromArray;

import java.util.ArrayList;
import java.util.List;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/**
 * The way in to the code that names the Vector API's types. {@link VectorSupport} loads it by name.
 *
 * <p>Three rules keep the JIT's code fast:
 *
 * <ul>
 *   <li>No vector is passed to a method of ours, since one that is not inlined is allocated.
 *   <li>A method has one loop. Past HotSpot's budget for inlining, it calls even the smallest
 *       methods. The probes' methods are over 325 bytes of bytecode, which keeps them out of their
 *       callers, whose code is discarded more often.
 *   <li>No loop over vectors is nested in another, which would keep its bounds checks.
 * </ul>
 */
final class VectorFilters implements Vectors {
  static final VectorSpecies<Byte> SPECIES =
      ByteVector.SPECIES_PREFERRED.length() > Filter.LONGEST_BLOCK
          ? ByteVector.SPECIES_512
          : ByteVector.SPECIES_PREFERRED;

  static final int LANES = SPECIES.length();

  /**
   * Turns a mask into bits, as JDK 17 does not compile {@code VectorMask.toLong}. Position {@code
   * 8i + j} weighs {@code 1 << i}. The OR of the mask's weights, taken as longs, has it in bit i of
   * byte j, and transposing that gives bit {@code 8i + j}.
   */
  static final byte[] WEIGHTS = new byte[Filter.LONGEST_BLOCK];

  static {
    for (int position = 0; position < WEIGHTS.length; position++) {
      WEIGHTS[position] = (byte) (1 << (position / Long.BYTES));
    }
  }

  @Override
  public int lanes() {
    return LANES;
  }

  @Override
  public Filter[] levels(Probes probes) {
    List<Filter> levels = new ArrayList<>();
    if (probes.areExact(2)) {
      levels.add(new VectorProbeFilter(probes, 2));
    }
    levels.add(new VectorProbeFilter(probes, 3));
    if (probes.distinct() > 3 && probes.areExact(6)) {
      levels.add(new VectorProbeFilter(probes, 6));
    }
    return levels.toArray(new Filter[0]);
  }

  @Override
  public Filter[] levels(Shuffles shuffles) {
    return new Filter[] {new ShuffleFilter(shuffles, 2), new ShuffleFilter(shuffles, 3)};
  }

  @Override
  public ShortScan.Skipper skipper(Probes probes) {
    int[] offsets = probes.offsets();
    byte[] symbols = probes.symbols();
    return new ShortSkipper(offsets[0], offsets[1], offsets[2], symbols[0], symbols[1], symbols[2]);
  }

  /** Uses the narrowest vectors, as few lines fill wider ones. It is small, and may be inlined. */
  private record ShortSkipper(int o0, int o1, int o2, byte b0, byte b1, byte b2)
      implements ShortScan.Skipper {
    private static final VectorSpecies<Byte> NARROW = ByteVector.SPECIES_128;

    @Override
    public int skip(byte[] text, int from, int limit) {
      ByteVector s0 = broadcast(NARROW, b0);
      ByteVector s1 = broadcast(NARROW, b1);
      ByteVector s2 = broadcast(NARROW, b2);
      int gap = Math.min(ShortScan.STEP, limit - from - ShortScan.STEP);
      int last = limit - ShortScan.STEP - gap;
      for (int at = from; ; at = Math.min(last, at + 2 * ShortScan.STEP)) {
        VectorMask<Byte> first =
            fromArray(NARROW, text, at + o0)
                .eq(s0)
                .and(fromArray(NARROW, text, at + o1).eq(s1))
                .and(fromArray(NARROW, text, at + o2).eq(s2));
        VectorMask<Byte> second =
            fromArray(NARROW, text, at + gap + o0)
                .eq(s0)
                .and(fromArray(NARROW, text, at + gap + o1).eq(s1))
                .and(fromArray(NARROW, text, at + gap + o2).eq(s2));
        if (first.or(second).anyTrue()) {
          return first.anyTrue() ? at : at + gap;
        } else if (at == last) {
          return limit;
        }
      }
    }
  }
}
