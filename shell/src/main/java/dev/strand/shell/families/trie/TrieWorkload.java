package dev.strand.shell.families.trie;

import dev.strand.api.Algorithm;
import dev.strand.api.Alphabet;
import dev.strand.api.SymbolTable;
import dev.strand.api.TrieAlgorithm;
import dev.strand.shell.base.Units;
import dev.strand.shell.family.ArrangedKeys;
import dev.strand.shell.family.Trial;
import dev.strand.shell.family.Workload;
import dev.strand.shell.family.WrongAnswer;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds a table of the distinct keys, and asks it for keys, near misses and prefixes. */
final class TrieWorkload implements Workload {
  private static final int MOST_LOOKUPS = 50_000;
  private static final int PREFIXES = 20;

  private final String description;
  private final byte[][] keys;
  private final byte[][] sorted;
  private final byte[][] hits;
  private final byte[][] misses;
  private final byte[][] prefixes;

  /** Made beforehand, so that values count in no table's time or memory. */
  private final Integer[] values;

  TrieWorkload(ArrangedKeys given, long seed) {
    Set<ByteBuffer> distinct = new HashSet<>();
    keys =
        given.list().stream()
            .filter(key -> distinct.add(ByteBuffer.wrap(key)))
            .toArray(byte[][]::new);
    description = Units.count(keys.length) + " distinct of the " + given.description();
    values = IntStream.range(0, keys.length).boxed().toArray(Integer[]::new);
    sorted = keys.clone();
    Arrays.sort(sorted, Arrays::compareUnsigned);
    Random random = new Random(seed);
    hits = new byte[Math.min(keys.length, MOST_LOOKUPS)][];
    Arrays.setAll(hits, i -> keys[random.nextInt(keys.length)].clone());
    misses = new byte[hits.length][];
    Arrays.setAll(misses, i -> missNear(hits[i], distinct, random));
    prefixes = new byte[Math.min(hits.length, PREFIXES)][];
    Arrays.setAll(prefixes, i -> Arrays.copyOf(hits[i], (hits[i].length * 3 + 3) / 4));
  }

  /** Changes one byte to another of the key's, and then lengthens the key until it is absent. */
  private static byte[] missNear(byte[] key, Set<ByteBuffer> present, Random random) {
    byte[] miss = key.clone();
    if (key.length > 0) {
      miss[random.nextInt(key.length)] = key[random.nextInt(key.length)];
    }
    while (present.contains(ByteBuffer.wrap(miss))) {
      miss = Arrays.copyOf(miss, miss.length + 1);
      miss[miss.length - 1] = key.length == 0 ? 0 : key[random.nextInt(key.length)];
    }
    return miss;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public String check() {
    return "give the same values and keys";
  }

  @Override
  public long count() {
    return keys.length;
  }

  @Override
  public List<Phase> phases() {
    return List.of(
        phase("hit", hits),
        phase("miss", misses),
        phase("prefix", prefixes),
        new Phase("build", 1, Math.max(1, ArrangedKeys.bytes(keys))));
  }

  private static Phase phase(String name, byte[][] queries) {
    return new Phase(name, queries.length, Math.max(1, ArrangedKeys.bytes(queries)));
  }

  @Override
  public List<byte[]> inputs() {
    return Stream.of(keys, hits, misses, prefixes).flatMap(Stream::of).toList();
  }

  @Override
  public Optional<Watched> watched() {
    return Optional.of(new Watched("key_bytes_read", List.of(hits)));
  }

  @Override
  public Trial start(Algorithm algorithm) {
    Alphabet alphabet = Alphabet.of(keys);
    SymbolTable<Integer> table = build((TrieAlgorithm) algorithm, alphabet);
    for (int i = 0; i < keys.length; i++) {
      checkGet(table, keys[i], values[i]);
    }
    for (byte[] miss : misses) {
      checkGet(table, miss, null);
    }
    long listed = Stream.of(prefixes).mapToLong(prefix -> checkPrefix(table, prefix)).sum();
    List<Trial.Run> runs =
        List.of(
            () -> lookUp(table, hits, hits.length),
            () -> lookUp(table, misses, 0),
            () -> list(table, listed),
            () -> build((TrieAlgorithm) algorithm, alphabet));
    return new Trial(runs, table, keys.length, Map.of());
  }

  private SymbolTable<Integer> build(TrieAlgorithm algorithm, Alphabet alphabet) {
    SymbolTable<Integer> table = algorithm.create(alphabet);
    for (int i = 0; i < keys.length; i++) {
      table.put(keys[i], values[i]);
    }
    if (table.size() != keys.length) {
      throw new WrongAnswer(
          "has size " + table.size() + " after " + keys.length + " distinct keys");
    }
    return table;
  }

  private static Object lookUp(SymbolTable<Integer> table, byte[][] queries, int expected) {
    int found = 0;
    for (byte[] query : queries) {
      found += table.get(query) == null ? 0 : 1;
    }
    WrongAnswer.unlessEqual(expected, found, "hits");
    return table;
  }

  private Object list(SymbolTable<Integer> table, long expected) {
    long found = 0;
    for (byte[] prefix : prefixes) {
      for (byte[] key : table.keysWithPrefix(prefix)) {
        found += key.length >= prefix.length ? 1 : 0;
      }
    }
    WrongAnswer.unlessEqual(expected, found, "keys");
    return table;
  }

  private static void checkGet(SymbolTable<Integer> table, byte[] key, @Nullable Integer value) {
    Integer actual = table.get(key);
    if (!Objects.equals(actual, value)) {
      throw new WrongAnswer(
          "get(" + ArrangedKeys.quote(key) + ") gave " + actual + ", not " + value);
    }
  }

  /** Returns how many keys have the prefix. */
  private int checkPrefix(SymbolTable<Integer> table, byte[] prefix) {
    int place = Arrays.binarySearch(sorted, prefix, Arrays::compareUnsigned);
    int first = place < 0 ? -place - 1 : place;
    Iterator<byte[]> listed = table.keysWithPrefix(prefix).iterator();
    for (int at = first; ; at++) {
      byte[] expected = at < sorted.length && startsWith(sorted[at], prefix) ? sorted[at] : null;
      byte[] actual = listed.hasNext() ? listed.next() : null;
      if (!Arrays.equals(expected, actual)) {
        throw new WrongAnswer(
            "keysWithPrefix(%s) gave %s where %s belongs"
                .formatted(
                    ArrangedKeys.quote(prefix),
                    ArrangedKeys.quote(actual),
                    ArrangedKeys.quote(expected)));
      } else if (expected == null) {
        return at - first;
      }
    }
  }

  private static boolean startsWith(byte[] key, byte[] prefix) {
    return key.length >= prefix.length
        && Arrays.equals(key, 0, prefix.length, prefix, 0, prefix.length);
  }
}
