package dev.strand.shell.families.trie;

import dev.strand.api.Costs;
import dev.strand.api.SymbolTable;
import dev.strand.api.TrieAlgorithm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** {@link TreeMap} over byte arrays. */
public final class JdkTreeMap implements TrieAlgorithm {
  @Override
  public String name() {
    return "jdk-treemap";
  }

  @Override
  public String summary() {
    return "TreeMap, a red-black tree, with Arrays.compareUnsigned and its own copy of each key.";
  }

  @Override
  public Costs costs() {
    return new Costs("log n compares", "log n compares", "n nodes + keys");
  }

  @Override
  public <V> SymbolTable<V> create() {
    return new Tree<>();
  }

  private static final class Tree<V> implements SymbolTable<V> {
    private final NavigableMap<byte[], V> map = new TreeMap<>(Arrays::compareUnsigned);

    @Override
    public @Nullable V put(byte[] key, V value) {
      return map.put(key.clone(), value);
    }

    @Override
    public @Nullable V get(byte[] key) {
      return map.get(key);
    }

    @Override
    public @Nullable V remove(byte[] key) {
      return map.remove(key);
    }

    @Override
    public int size() {
      return map.size();
    }

    @Override
    public Iterable<byte[]> keysWithPrefix(byte[] prefix) {
      List<byte[]> keys = new ArrayList<>();
      int length = prefix.length;
      for (byte[] key : map.tailMap(prefix, true).keySet()) {
        if (key.length < length || !Arrays.equals(key, 0, length, prefix, 0, length)) {
          break;
        }
        keys.add(key.clone());
      }
      return keys;
    }
  }
}
