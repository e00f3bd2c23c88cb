package dev.strand.trie.analysis;

/**
 * Millions of small maps from a symbol to a state other than 0, with no object for any of them.
 *
 * <p>A map is the index of a block: a header (count × 32 + log of the capacity), then a hash table
 * of (symbol, state) pairs. Most have one or two pairs, and small ones are allowed to fill up.
 */
final class EdgeMaps {
  /** The map with no edges, and the state that a missing edge leads to. */
  static final int NONE = 0;

  private static final int LOG_BITS = 5;
  private static final int LOG_MASK = (1 << LOG_BITS) - 1;
  private static final int MAX_FULL = 4;

  private final PagedInts cells = new PagedInts();

  /** By log of capacity, the first outgrown block, whose header is the index of the next. */
  private final int[] freeLists = new int[1 << LOG_BITS];

  EdgeMaps() {
    allocate(0);
  }

  int get(int map, int symbol) {
    int pair = find(map, symbol);
    return pair < 0 ? NONE : cells.get(pair + 1);
  }

  /** Returns the pair that holds {@code symbol}, else the empty one where it belongs, else -1. */
  private int find(int map, int symbol) {
    int mask = (1 << (cells.get(map) & LOG_MASK)) - 1;
    int home = (symbol * 0x9E3779B9) >>> 10;
    for (int i = 0; i <= mask; i++) {
      int pair = map + 1 + 2 * ((home + i) & mask);
      if (cells.get(pair) == symbol || cells.get(pair + 1) == NONE) {
        return pair;
      }
    }
    return -1;
  }

  /** Changes an edge to {@code to} if it leads to {@code from}, and says whether it did. */
  boolean redirect(int map, int symbol, int from, int to) {
    int pair = find(map, symbol);
    if (pair < 0 || cells.get(pair + 1) != from) {
      return false;
    }
    cells.set(pair + 1, to);
    return true;
  }

  /** Adds an edge that the map lacks, and returns the map, which may have moved. */
  int add(int map, int symbol, int state) {
    int header = cells.get(map);
    int capacity = 1 << (header & LOG_MASK);
    int limit = capacity <= MAX_FULL ? capacity : capacity / 4 * 3;
    int target = map == NONE ? allocate(0) : header >>> LOG_BITS == limit ? grow(map) : map;
    insert(target, symbol, state);
    return target;
  }

  int copy(int map) {
    if (map == NONE) {
      return NONE;
    }
    int log = cells.get(map) & LOG_MASK;
    int copy = allocate(log);
    for (int i = 0; i <= 2 << log; i++) {
      cells.set(copy + i, cells.get(map + i));
    }
    return copy;
  }

  private void insert(int map, int symbol, int state) {
    int pair = find(map, symbol);
    cells.set(pair, symbol);
    cells.set(pair + 1, state);
    cells.set(map, cells.get(map) + (1 << LOG_BITS));
  }

  private int grow(int map) {
    int log = cells.get(map) & LOG_MASK;
    int larger = allocate(log + 1);
    for (int pair = map + 1; pair < map + (2 << log); pair += 2) {
      if (cells.get(pair + 1) != NONE) {
        insert(larger, cells.get(pair), cells.get(pair + 1));
        cells.set(pair + 1, NONE);
      }
    }
    cells.set(map, freeLists[log]);
    freeLists[log] = map;
    return larger;
  }

  private int allocate(int log) {
    int map = freeLists[log];
    if (map == NONE) {
      map = cells.extend(1 + (2 << log));
    } else {
      freeLists[log] = cells.get(map);
    }
    cells.set(map, log);
    return map;
  }
}
