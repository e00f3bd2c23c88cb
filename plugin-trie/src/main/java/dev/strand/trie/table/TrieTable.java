package dev.strand.trie.table;

import dev.strand.api.SymbolTable;
import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The queries that are the same walk in every trie, whatever its nodes look like.
 *
 * <p>A node stands for its parent's string, then the label of the edge between them, then its own
 * {@link #path}. The root stands for the empty string.
 *
 * @param <V> the type of the values
 * @param <N> the type of the nodes
 */
abstract class TrieTable<V, N> implements SymbolTable<V> {
  static final byte[] NO_BYTES = {};

  abstract N root();

  abstract boolean endsKey(N node);

  abstract @Nullable N child(N node, int label);

  /** Passes each child with its label, from 0 to 255, in ascending order. */
  abstract void forEachChild(N node, ObjIntConsumer<N> action);

  /** Returns the bytes that path compression has folded into {@code node}. */
  byte[] path(N node) {
    return NO_BYTES;
  }

  @Override
  public final Iterable<byte[]> keysWithPrefix(byte[] prefix) {
    byte[] copy = prefix.clone();
    return () -> new TrieWalk<>(this, copy, TrieWalk.Query.PREFIX);
  }

  @Override
  public final Iterable<byte[]> keysThatMatch(byte[] pattern) {
    byte[] copy = pattern.clone();
    return () -> new TrieWalk<>(this, copy, TrieWalk.Query.WILDCARD);
  }

  @Override
  public final byte @Nullable [] longestPrefixOf(byte[] query) {
    int longest = -1;
    int at = 0;
    N node = root();
    while (node != null) {
      byte[] path = path(node);
      if (path.length > query.length - at
          || !Arrays.equals(path, 0, path.length, query, at, at + path.length)) {
        break;
      }
      at += path.length;
      if (endsKey(node)) {
        longest = at;
      }
      node = at < query.length ? child(node, query[at++] & 0xFF) : null;
    }
    return longest < 0 ? null : Arrays.copyOf(query, longest);
  }
}
