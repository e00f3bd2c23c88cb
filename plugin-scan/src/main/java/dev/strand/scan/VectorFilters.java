package dev.strand.scan;

import dev.strand.api.Table;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/** The only code that names the Vector API's types. {@link VectorSupport} loads it by name. */
final class VectorFilters implements Vectors {
  private static final VectorSpecies<Byte> SPECIES = ByteVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  @Override
  public int lanes() {
    return LANES;
  }

  @Override
  public Filter filter(Probes probes) {
    return new ProbeFilter(probes, new WordFilter(probes));
  }

  private record ProbeFilter(Probes probes, Filter tail) implements Filter {
    @Override
    public int next(byte[] text, int from, int limit) {
      int[] offsets = probes.offsets();
      int o0 = offsets[0];
      int o1 = offsets[1];
      int o2 = offsets[2];
      int o3 = offsets[3];
      ByteVector v0 = ByteVector.broadcast(SPECIES, probes.symbol(0));
      ByteVector v1 = ByteVector.broadcast(SPECIES, probes.symbol(1));
      ByteVector v2 = ByteVector.broadcast(SPECIES, probes.symbol(2));
      ByteVector v3 = ByteVector.broadcast(SPECIES, probes.symbol(3));
      int at = from;
      for (; at <= limit - LANES; at += LANES) {
        VectorMask<Byte> hits =
            ByteVector.fromArray(SPECIES, text, at + o0)
                .eq(v0)
                .and(ByteVector.fromArray(SPECIES, text, at + o1).eq(v1))
                .and(ByteVector.fromArray(SPECIES, text, at + o2).eq(v2))
                .and(ByteVector.fromArray(SPECIES, text, at + o3).eq(v3));
        if (hits.anyTrue()) {
          return at + hits.firstTrue();
        }
      }
      return tail.next(text, at, limit);
    }

    @Override
    public Table explain() {
      return probes.explain("bytes tested at " + LANES + " positions a vector");
    }
  }
}
