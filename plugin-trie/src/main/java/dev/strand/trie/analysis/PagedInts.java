package dev.strand.trie.analysis;

import dev.strand.api.DeclinedException;
import dev.strand.trie.support.HeapGuard;
import java.util.Arrays;

/** A growing array of ints. It is kept in pages, so growth neither copies nor overshoots. */
final class PagedInts {
  private static final int SHIFT = 14;
  private static final int PAGE = 1 << SHIFT;

  private int[][] pages = new int[1][];
  private int pageCount;
  private int size;

  int size() {
    return size;
  }

  int get(int index) {
    return pages[index >>> SHIFT][index & (PAGE - 1)];
  }

  void set(int index, int value) {
    pages[index >>> SHIFT][index & (PAGE - 1)] = value;
  }

  /** Appends {@code count} zeros, and returns the index of the first. */
  int extend(int count) {
    if (count > Integer.MAX_VALUE - size) {
      throw new DeclinedException("a table of the index would pass 8 GB; use a shorter text");
    }
    while ((long) pageCount << SHIFT < size + count) {
      HeapGuard.require(Integer.BYTES * PAGE, "the index of the text");
      if (pageCount == pages.length) {
        pages = Arrays.copyOf(pages, 2 * pageCount);
      }
      pages[pageCount++] = new int[PAGE];
    }
    size += count;
    return size - count;
  }
}
