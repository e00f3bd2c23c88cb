package dev.strand.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.strand.api.DeclinedException;
import dev.strand.api.SortAlgorithm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** MSD radix sort with an insertion cut-off, with one mistake or, given null, none. */
record SortMutant(Fault fault) implements SortAlgorithm {
  enum Fault {
    COMPARES_SIGNED_BYTES("order", 4),
    COMPARES_DECODED_STRINGS("order", 9),
    ENDS_KEYS_WITH_ZERO("order", 60),
    SKIPS_THE_LAST_BUCKET("order", 60),
    INSERTS_PAST_EQUAL_KEYS("stability", 2),
    DISTRIBUTES_BACKWARDS("stability", 30),
    RETURNS_COPIES("order", 1),
    DECLINES_HALFWAY("order", 6),
    RECURSES_FOR_EACH_BYTE("order", Mutant.LARGE);

    final String check;
    final int size;

    Fault(String check, int size) {
      this.check = check;
      this.size = size;
    }
  }

  private static final int CUT_OFF = 15;

  static Stream<Mutant> all() {
    return Arrays.stream(Fault.values())
        .map(f -> new Mutant(f.name(), new SortMutant(f), f.check, f.size));
  }

  @Override
  public String name() {
    return "mutant";
  }

  @Override
  public boolean stable() {
    return true;
  }

  @Override
  public void sort(byte[][] keys) {
    sort(keys, 0, keys.length, 0);
    if (fault == Fault.RETURNS_COPIES) {
      Arrays.setAll(keys, at -> keys[at].clone());
    }
    if (fault == Fault.DECLINES_HALFWAY && Arrays.stream(keys).anyMatch(key -> key.length > 1)) {
      throw new DeclinedException("a key is too long");
    }
  }

  private void sort(byte[][] keys, int from, int to, int start) {
    if (to - from <= CUT_OFF) {
      insert(keys, from, to);
      return;
    }
    int depth = start;
    while (fault != Fault.RECURSES_FOR_EACH_BYTE && allContinueAlike(keys, from, to, depth)) {
      depth++;
    }
    TreeMap<Integer, List<byte[]>> buckets = new TreeMap<>();
    for (int at = from; at < to; at++) {
      List<byte[]> bucket =
          buckets.computeIfAbsent(digit(keys[at], depth), digit -> new ArrayList<>());
      bucket.add(fault == Fault.DISTRIBUTES_BACKWARDS ? 0 : bucket.size(), keys[at]);
    }
    int at = from;
    for (Map.Entry<Integer, List<byte[]>> bucket : buckets.entrySet()) {
      for (byte[] key : bucket.getValue()) {
        keys[at++] = key;
      }
      if (bucket.getKey() > 0 && (bucket.getKey() < 256 || fault != Fault.SKIPS_THE_LAST_BUCKET)) {
        sort(keys, at - bucket.getValue().size(), at, depth + 1);
      }
    }
  }

  private boolean allContinueAlike(byte[][] keys, int from, int to, int depth) {
    int at = from;
    while (at < to && digit(keys[at], depth) > 0 && keys[at][depth] == keys[from][depth]) {
      at++;
    }
    return at == to;
  }

  private int digit(byte[] key, int depth) {
    return depth >= key.length
        ? 0
        : (key[depth] & 0xFF) + (fault == Fault.ENDS_KEYS_WITH_ZERO ? 0 : 1);
  }

  private void insert(byte[][] keys, int from, int to) {
    int least = fault == Fault.INSERTS_PAST_EQUAL_KEYS ? 0 : 1;
    for (int next = from + 1; next < to; next++) {
      for (int at = next; at > from && compare(keys[at - 1], keys[at]) >= least; at--) {
        Collections.swap(Arrays.asList(keys), at - 1, at);
      }
    }
  }

  private int compare(byte[] a, byte[] b) {
    if (fault == Fault.COMPARES_DECODED_STRINGS) {
      return new String(a, UTF_8).compareTo(new String(b, UTF_8));
    }
    return fault == Fault.COMPARES_SIGNED_BYTES
        ? Arrays.compare(a, b)
        : Arrays.compareUnsigned(a, b);
  }
}
