package dev.strand.shell.baseline;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.strand.api.Costs;
import dev.strand.api.SymbolTable;
import dev.strand.api.TrieAlgorithm;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@link HashMap} with Latin-1 strings as keys, whose order is unsigned byte order. */
public final class JdkHashMap implements TrieAlgorithm {
  @Override
  public String name() {
    return "jdk-hashmap";
  }

  @Override
  public String summary() {
    return "HashMap with String keys. A prefix query has to look at every key.";
  }

  @Override
  public Costs costs() {
    return new Costs("log n compares", "one hash", "n nodes + keys");
  }

  @Override
  public <V> SymbolTable<V> create() {
    return new Hashed<>();
  }

  private static final class Hashed<V> implements SymbolTable<V> {
    private final Map<String, V> map = new HashMap<>();

    @Override
    public @Nullable V put(byte[] key, V value) {
      return map.put(new String(key, ISO_8859_1), value);
    }

    @Override
    public @Nullable V get(byte[] key) {
      return map.get(new String(key, ISO_8859_1));
    }

    @Override
    public @Nullable V remove(byte[] key) {
      return map.remove(new String(key, ISO_8859_1));
    }

    @Override
    public int size() {
      return map.size();
    }

    @Override
    public Iterable<byte[]> keysWithPrefix(byte[] prefix) {
      String start = new String(prefix, ISO_8859_1);
      return map.keySet().stream()
          .filter(key -> key.startsWith(start))
          .sorted()
          .map(key -> key.getBytes(ISO_8859_1))
          .toList();
    }
  }
}
