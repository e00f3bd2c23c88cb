package dev.strand.trie;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.IntUnaryOperator;

/**
 * The nodes of an adaptive radix tree. Each is one block, so a step down is one jump in memory.
 *
 * <pre>
 * value slot (4) | path length (4) | capacity (2) | child count (2) | path | labels | links
 * </pre>
 *
 * <p>A node with room for up to 16 children keeps their labels sorted, beside as many links. One
 * for 48 has 256 labels' worth of link numbers, counted from 1. One for 256 has only links. A link
 * is four bytes that hold NONE, or a child's offset × 2 plus its path length up to 7; so a lookup
 * knows which key byte comes next before the child has arrived from memory. Whatever may move a
 * node takes the offset of the link to it.
 */
final class ArtNodes extends Arena {
  /** No node; also the offset of a link that leads to none. */
  static final int NONE = 0;

  /** What {@link #nextLabel} returns after the last. */
  static final int END = 256;

  private static final int PATH_LENGTH = 4;
  private static final int SHAPE = 8;
  private static final int HEADER = 12;
  private static final int LINK = 4;
  private static final int ONE_CHILD = 1 << 16;

  private static final int SORTED = 16;
  private static final int INDEXED = 48;
  private static final int DIRECT = 256;
  private static final int[] CAPACITIES = {0, 2, 4, 8, SORTED, INDEXED, DIRECT};

  /** Paths this long are compared in bulk, and their links do not tell their length. */
  private static final int LONG_PATH = 7;

  private static final long ONES = 0x0101010101010101L;

  /** The link to the root. */
  final int rootLink = allocate(LINK);

  private ArtNodes(int expectedBytes) {
    super(expectedBytes);
  }

  static ArtNodes empty() {
    ArtNodes nodes = new ArtNodes(LINK + HEADER);
    nodes.point(nodes.rootLink, nodes.create(0, TrieTable.NO_BYTES, 0, 0));
    return nodes;
  }

  int follow(int link) {
    return target(getInt(link));
  }

  private static int target(int content) {
    return (content & ~LONG_PATH) >>> 1;
  }

  private void point(int link, int node) {
    setInt(link, (node << 1) | Math.min(pathLength(node), LONG_PATH));
  }

  /**
   * Returns the node that stands for {@code key}, or NONE. A short path is checked as one masked
   * word, even if it is empty: a branch on its length would often be mispredicted.
   */
  int find(byte[] key) {
    int lastWord = key.length - Long.BYTES;
    long shortKey = lastWord < 0 ? Keys.shortWord(key) : 0;
    int node = follow(rootLink);
    int length = 0;
    int at = 0;
    for (; at < key.length; at += length) {
      int content = getInt(link(node, node + HEADER + length, key[at++] & 0xFF));
      if (content == NONE) {
        return NONE;
      }
      node = target(content);
      length = content & LONG_PATH;
      if (length == LONG_PATH) {
        length = pathLength(node);
        if (shared(node, key, at) != length) {
          return NONE;
        }
      } else {
        int start = Math.min(at, lastWord);
        long word =
            (lastWord < 0 ? shortKey : Keys.word(key, start)) >>> (Byte.SIZE * (at - start));
        if (((word ^ getLong(node + HEADER)) & ((1L << (Byte.SIZE * length)) - 1)) != 0) {
          return NONE;
        }
      }
    }
    return at == key.length ? node : NONE;
  }

  int slot(int node) {
    return getInt(node);
  }

  void setSlot(int node, int slot) {
    setInt(node, slot);
  }

  int pathLength(int node) {
    return getInt(node + PATH_LENGTH);
  }

  int capacity(int node) {
    return getInt(node + SHAPE) & 0xFFFF;
  }

  int count(int node) {
    return getInt(node + SHAPE) >>> 16;
  }

  byte[] path(int node) {
    return pathLength(node) == 0
        ? TrieTable.NO_BYTES
        : Arrays.copyOfRange(bytes, node + HEADER, labels(node));
  }

  private int labels(int node) {
    return node + HEADER + pathLength(node);
  }

  private static int bodySize(int capacity) {
    return (capacity == INDEXED ? END : capacity == DIRECT ? 0 : capacity) + LINK * capacity;
  }

  private int size(int node) {
    return HEADER + pathLength(node) + bodySize(capacity(node));
  }

  /** Returns how many bytes of the node's path {@code key} has from {@code from}. */
  int shared(int node, byte[] key, int from) {
    int length = Math.min(pathLength(node), key.length - from);
    int path = node + HEADER;
    if (length >= LONG_PATH) {
      int mismatch = Arrays.mismatch(bytes, path, path + length, key, from, from + length);
      return mismatch < 0 ? length : mismatch;
    }
    int same = 0;
    while (same < length && bytes[path + same] == key[from + same]) {
      same++;
    }
    return same;
  }

  /** Returns the link under {@code label}, which leads to NONE if there is no such child. */
  int link(int node, int label) {
    return link(node, labels(node), label);
  }

  private int link(int node, int labels, int label) {
    int capacity = capacity(node);
    if (capacity <= SORTED) {
      // Sixteen bytes are searched whatever the capacity, as a branch on it is hard to predict.
      int low = indexOf(getLong(labels), label);
      int index = low + (indexOf(getLong(labels + Long.BYTES), label) & -(low >> 3));
      return index < count(node) ? labels + capacity + LINK * index : NONE;
    }
    if (capacity == INDEXED) {
      int number = bytes[labels + label];
      return number == 0 ? NONE : labels + END + LINK * (number - 1);
    }
    return labels + LINK * label;
  }

  /** Returns the index of the first byte of {@code word} that equals {@code label}, or 8. */
  private static int indexOf(long word, int label) {
    long difference = word ^ (label * ONES);
    return Long.numberOfTrailingZeros((difference - ONES) & ~difference & (ONES << 7)) >>> 3;
  }

  /** Returns the least label of a child that is at least {@code from}, or END. */
  int nextLabel(int node, int from) {
    if (capacity(node) <= SORTED) {
      int rank = rank(node, from);
      return rank < count(node) ? bytes[labels(node) + rank] & 0xFF : END;
    }
    int label = from;
    while (label < END && follow(link(node, label)) == NONE) {
      label++;
    }
    return label;
  }

  /** Returns how many of a small node's labels are less than {@code label}. */
  private int rank(int node, int label) {
    int labels = labels(node);
    int count = count(node);
    int rank = 0;
    while (rank < count && (bytes[labels + rank] & 0xFF) < label) {
      rank++;
    }
    return rank;
  }

  /** Returns a new node without value or children, whose path is {@code path[from, to)}. */
  int create(int capacity, byte[] path, int from, int to) {
    int node = allocate((long) HEADER + (to - from) + bodySize(capacity));
    setInt(node + PATH_LENGTH, to - from);
    setInt(node + SHAPE, capacity);
    System.arraycopy(path, from, bytes, node + HEADER, to - from);
    return node;
  }

  /** Gives the node behind {@code link} a child under a label that it does not have yet. */
  void addChild(int link, int label, int child) {
    int capacity = capacity(follow(link));
    if (count(follow(link)) == capacity) {
      resize(link, CAPACITIES[Arrays.binarySearch(CAPACITIES, capacity) + 1]);
    }
    insert(follow(link), label, child);
  }

  private void insert(int node, int label, int child) {
    int labels = labels(node);
    int capacity = capacity(node);
    if (capacity <= SORTED) {
      int rank = rank(node, label);
      shift(node, rank, rank + 1);
      bytes[labels + rank] = (byte) label;
    } else if (capacity == INDEXED) {
      int unused = 0;
      while (follow(labels + END + LINK * unused) != NONE) {
        unused++;
      }
      bytes[labels + label] = (byte) (unused + 1);
    }
    setInt(node + SHAPE, getInt(node + SHAPE) + ONE_CHILD);
    point(link(node, label), child);
  }

  /** Frees the leaf under {@code label} of the node behind {@code link}. */
  void removeLeaf(int link, int label) {
    int node = follow(link);
    int capacity = capacity(node);
    int toLeaf = link(node, label);
    free(follow(toLeaf), size(follow(toLeaf)));
    setInt(toLeaf, NONE);
    if (capacity <= SORTED) {
      int rank = rank(node, label);
      shift(node, rank + 1, rank);
    } else if (capacity == INDEXED) {
      bytes[labels(node) + label] = 0;
    }
    setInt(node + SHAPE, getInt(node + SHAPE) - ONE_CHILD);
    // Shrinking late keeps a key that comes and goes from resizing the node each time.
    int smaller = CAPACITIES[Arrays.binarySearch(CAPACITIES, capacity) - 1];
    if (count(node) <= smaller * 3 / 4) {
      resize(link, smaller);
    }
  }

  /** Moves a small node's labels and links from index {@code from} onwards to index {@code to}. */
  private void shift(int node, int from, int to) {
    int moved = count(node) - from;
    if (moved > 0) {
      int labels = labels(node);
      int links = labels + capacity(node);
      System.arraycopy(bytes, labels + from, bytes, labels + to, moved);
      System.arraycopy(bytes, links + LINK * from, bytes, links + LINK * to, LINK * moved);
    }
  }

  private void resize(int link, int capacity) {
    int node = follow(link);
    int resized = create(capacity, bytes, node + HEADER, labels(node));
    setSlot(resized, slot(node));
    for (int label = nextLabel(node, 0); label < END; label = nextLabel(node, label + 1)) {
      insert(resized, label, follow(link(node, label)));
    }
    free(node, size(node));
    point(link, resized);
  }

  /** Cuts a node's path after {@code length} bytes, and returns the new node above the cut. */
  int split(int link, int length) {
    int node = follow(link);
    int cut = node + HEADER + length;
    int upper = create(CAPACITIES[1], bytes, node + HEADER, cut);
    int label = bytes[cut] & 0xFF;
    insert(upper, label, withPath(node, bytes, cut + 1, labels(node)));
    point(link, upper);
    return upper;
  }

  /** Folds a node that has one child and no value into that child. */
  void merge(int link) {
    int node = follow(link);
    int label = nextLabel(node, 0);
    int child = follow(link(node, label));
    int length = pathLength(node);
    byte[] path = Arrays.copyOf(path(node), length + 1 + pathLength(child));
    path[length] = (byte) label;
    System.arraycopy(bytes, child + HEADER, path, length + 1, pathLength(child));
    point(link, withPath(child, path, 0, path.length));
    free(node, size(node));
  }

  /** Frees {@code node}, and returns a copy of it that has another path. */
  private int withPath(int node, byte[] path, int from, int to) {
    int copy = create(capacity(node), path, from, to);
    setSlot(copy, slot(node));
    setInt(copy + SHAPE, getInt(node + SHAPE));
    System.arraycopy(bytes, labels(node), bytes, labels(copy), bodySize(capacity(node)));
    free(node, size(node));
    return copy;
  }

  /** Returns a copy without gaps, in depth-first order, with each node's value slot mapped. */
  ArtNodes compacted(IntUnaryOperator newSlot) {
    ArtNodes copy = new ArtNodes(liveBytes());
    copy.setInt(copy.rootLink, getInt(rootLink));
    // Links of the copy that still hold an offset into this arena.
    Deque<Integer> stale = new ArrayDeque<>();
    stale.push(copy.rootLink);
    while (!stale.isEmpty()) {
      int link = stale.pop();
      int old = copy.follow(link);
      int node = copy.allocate(size(old));
      System.arraycopy(bytes, old, copy.bytes, node, size(old));
      copy.setSlot(node, newSlot.applyAsInt(slot(old)));
      copy.point(link, node);
      int end = node + size(old);
      int first = end - LINK * capacity(old);
      int used = capacity(old) <= SORTED ? count(old) : capacity(old);
      for (int next = first + LINK * (used - 1); next >= first; next -= LINK) {
        if (copy.follow(next) != NONE) {
          stale.push(next);
        }
      }
    }
    return copy;
  }
}
