package dev.strand.trie.table;

import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Finds each key only when it is asked for. */
abstract class KeyIterator implements Iterator<byte[]> {
  private byte @Nullable [] pending;

  /** Returns the next key, or null from the end onwards. */
  abstract byte @Nullable [] advance();

  @Override
  public final boolean hasNext() {
    if (pending == null) {
      pending = advance();
    }
    return pending != null;
  }

  @Override
  public final byte[] next() {
    byte[] key = pending != null ? pending : advance();
    if (key == null) {
      throw new NoSuchElementException();
    }
    pending = null;
    return key;
  }
}
