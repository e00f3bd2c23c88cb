package dev.strand.shell.families.trie;

import dev.strand.api.Costs;
import dev.strand.api.SymbolTable;
import dev.strand.api.TrieAlgorithm;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@link HashMap} with each key's bytes in a wrapper, so that a look-up copies nothing. */
public final class JdkHashMap implements TrieAlgorithm {
  @Override
  public String name() {
    return "jdk-hashmap";
  }

  @Override
  public String summary() {
    return "HashMap. A prefix query has to look at every key.";
  }

  @Override
  public Costs costs() {
    return new Costs("log n compares", "one hash", "n nodes + keys");
  }

  @Override
  public <V> SymbolTable<V> create() {
    return new Hashed<>();
  }

  /** Comparable, so that colliding keys go into a tree. */
  private record Key(byte[] bytes) implements Comparable<Key> {
    boolean startsWith(byte[] prefix) {
      int length = prefix.length;
      return bytes.length >= length && Arrays.equals(bytes, 0, length, prefix, 0, length);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key && Arrays.equals(bytes, key.bytes);
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(bytes);
    }

    @Override
    public int compareTo(Key other) {
      return Arrays.compareUnsigned(bytes, other.bytes);
    }
  }

  private static final class Hashed<V> implements SymbolTable<V> {
    private final Map<Key, V> map = new HashMap<>();

    @Override
    public @Nullable V put(byte[] key, V value) {
      return map.put(new Key(key.clone()), value);
    }

    @Override
    public @Nullable V get(byte[] key) {
      return map.get(new Key(key));
    }

    @Override
    public @Nullable V remove(byte[] key) {
      return map.remove(new Key(key));
    }

    @Override
    public int size() {
      return map.size();
    }

    @Override
    public Iterable<byte[]> keysWithPrefix(byte[] prefix) {
      return map.keySet().stream()
          .filter(key -> key.startsWith(prefix))
          .sorted()
          .map(key -> key.bytes().clone())
          .toList();
    }
  }
}
