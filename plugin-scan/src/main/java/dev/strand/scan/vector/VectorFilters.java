package dev.strand.scan.vector;

import dev.strand.scan.filter.Filter;
import dev.strand.scan.filter.Probes;
import dev.strand.scan.filter.Shuffles;
import java.util.ArrayList;
import java.util.List;
import jdk.incubator.vector.ByteVector;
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
}
