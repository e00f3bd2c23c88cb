package dev.strand.trie;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.IntUnaryOperator;

/**
 * The nodes of an adaptive radix tree. Each is one block, so a step down is one jump in memory.
 *
 * <pre>
 * links (4 each) | hash (4) | value slot (4) | path length (4) | label (1) | path
 * </pre>
 *
 * <p>A node is named by the offset of its {@link LabelHash}, which counts links backwards from
 * there. The label is that of the edge into the node. A link holds NONE, or a child's offset × 2
 * plus its path length up to 7; so a lookup knows which key byte comes next before the child has
 * arrived from memory. Whatever may move a node takes the offset of the link to it.
 */
final class ArtNodes extends Arena {
  /** No node; also the offset of a link that leads to none. */
  static final int NONE = 0;

  private static final int SLOT = 4;
  private static final int PATH_LENGTH = 8;
  private static final int LABEL = 12;
  private static final int PATH = 13;
  private static final int LINK = 4;

  /** The bits of a link that hold the length of the child's path, if it is below LONG_PATH. */
  private static final int TAG = 7;

  /** The tag of a node with children and a path at least this long. */
  private static final int LONG_PATH = 6;

  /** The tag of a leaf with a longer path still: a key that it stands for has no more bytes. */
  private static final int LONG_LEAF = 7;

  /** A node shrinks only when this sparse, so a key that comes and goes does not resize it. */
  private static final int LINKS_PER_CHILD = 8;

  /** Over more bytes than this, the JDK's vector loop repays the cost of calling it. */
  private static final int WORDWISE_LIMIT = 64;

  /** The link to the root. */
  final int rootLink = allocate(LINK);

  private ArtNodes(int expectedBytes) {
    super(expectedBytes);
  }

  static ArtNodes empty() {
    ArtNodes nodes = new ArtNodes(LINK + PATH);
    nodes.point(nodes.rootLink, nodes.create(LabelHash.LEAF, 0, TrieTable.NO_BYTES, 0, 0));
    return nodes;
  }

  int follow(int link) {
    return target(getInt(link));
  }

  private static int target(int content) {
    return (content & ~TAG) >>> 1;
  }

  private void point(int link, int node) {
    setInt(
        link,
        (node << 1)
            | Math.min(pathLength(node), getInt(node) == LabelHash.LEAF ? LONG_LEAF : LONG_PATH));
  }

  /**
   * Returns the node that stands for {@code key}, or NONE. A label and a short path are checked as
   * one masked word: a branch on the path's length would often be mispredicted.
   */
  int find(byte[] key) {
    int lastWord = key.length - Long.BYTES;
    long shortKey = lastWord < 0 ? Keys.shortWord(key) : 0;
    int node = follow(rootLink);
    int at = 0;
    while (at < key.length) {
      int hash = getInt(node);
      int content = hash == LabelHash.LEAF ? NONE : getInt(place(node, hash, key[at] & 0xFF));
      if (content == NONE) {
        return NONE;
      }
      node = target(content);
      int length = content & TAG;
      if (length == LONG_LEAF) {
        length = key.length - at - 1;
        return pathLength(node) == length && spells(node + LABEL, key, at, length + 1)
            ? node
            : NONE;
      }
      if (length == LONG_PATH) {
        length = pathLength(node);
      }
      if (length >= Long.BYTES) {
        if (length >= key.length - at || !spells(node + LABEL, key, at, length + 1)) {
          return NONE;
        }
      } else {
        int start = Math.min(at, lastWord);
        long word = lastWord < 0 ? shortKey : Keys.word(key, start);
        long difference = (word >>> (Byte.SIZE * (at - start))) ^ getLong(node + LABEL);
        if (difference << (Byte.SIZE * (Long.BYTES - 1 - length)) != 0) {
          return NONE;
        }
      }
      at += 1 + length;
    }
    return at == key.length ? node : NONE;
  }

  /**
   * Returns true if {@code key} has, from {@code at}, the {@code length} bytes at an offset, which
   * are at least eight. It compares four words a step, so most lengths take the same branches.
   */
  private boolean spells(int offset, byte[] key, int at, int length) {
    if (length > WORDWISE_LIMIT) {
      return Arrays.equals(bytes, offset, offset + length, key, at, at + length);
    }
    int last = length - Long.BYTES;
    long difference = 0;
    for (int i = 0; i < length; i += 4 * Long.BYTES) {
      difference |=
          difference(offset, key, at, Math.min(i, last))
              | difference(offset, key, at, Math.min(i + 8, last))
              | difference(offset, key, at, Math.min(i + 16, last))
              | difference(offset, key, at, Math.min(i + 24, last));
    }
    return difference == 0;
  }

  private long difference(int offset, byte[] key, int at, int i) {
    return getLong(offset + i) ^ Keys.word(key, at + i);
  }

  int slot(int node) {
    return getInt(node + SLOT);
  }

  void setSlot(int node, int slot) {
    setInt(node + SLOT, slot);
  }

  int label(int node) {
    return bytes[node + LABEL] & 0xFF;
  }

  int pathLength(int node) {
    return getInt(node + PATH_LENGTH);
  }

  byte[] path(int node) {
    return pathLength(node) == 0
        ? TrieTable.NO_BYTES
        : Arrays.copyOfRange(bytes, node + PATH, end(node));
  }

  int capacity(int node) {
    return LabelHash.capacity(getInt(node));
  }

  private int start(int node) {
    return node - LINK * capacity(node);
  }

  private int end(int node) {
    return node + PATH + pathLength(node);
  }

  int count(int node) {
    int count = 0;
    for (int link = start(node); link < node; link += LINK) {
      count += getInt(link) == NONE ? 0 : 1;
    }
    return count;
  }

  /** Returns the labels of a node's children, in no order, and then {@code room} zeros. */
  int[] labels(int node, int room) {
    int[] labels = new int[count(node) + room];
    for (int link = start(node), count = 0; link < node; link += LINK) {
      if (getInt(link) != NONE) {
        labels[count++] = label(follow(link));
      }
    }
    return labels;
  }

  /** Returns how many bytes of the node's path {@code key} has from {@code from}. */
  int shared(int node, byte[] key, int from) {
    int length = Math.min(pathLength(node), key.length - from);
    int path = node + PATH;
    int mismatch = Arrays.mismatch(bytes, path, path + length, key, from, from + length);
    return mismatch < 0 ? length : mismatch;
  }

  /** Returns the link to the child under {@code label}, or NONE. */
  int link(int node, int label) {
    int link = place(node, label);
    return getInt(link) != NONE && label(follow(link)) == label ? link : NONE;
  }

  /** Returns the link where a child under {@code label} belongs, or NONE in a leaf. */
  private int place(int node, int label) {
    int hash = getInt(node);
    return hash == LabelHash.LEAF ? NONE : place(node, hash, label);
  }

  private static int place(int node, int hash, int label) {
    return node - LINK - LINK * LabelHash.index(hash, label);
  }

  /** Returns a new node without value or children, whose path is {@code path[from, to)}. */
  private int create(int hash, int label, byte[] path, int from, int to) {
    int links = LINK * LabelHash.capacity(hash);
    int node = allocate((long) links + PATH + (to - from)) + links;
    setInt(node, hash);
    setInt(node + PATH_LENGTH, to - from);
    bytes[node + LABEL] = (byte) label;
    System.arraycopy(path, from, bytes, node + PATH, to - from);
    return node;
  }

  private void free(int node) {
    free(start(node), end(node) - start(node));
  }

  /** Hangs the bytes of {@code key} from {@code at} under the node behind {@code link}. */
  int addLeaf(int link, byte[] key, int at) {
    int node = follow(link);
    int label = key[at] & 0xFF;
    int place = place(node, label);
    if (place == NONE || getInt(place) != NONE) {
      int[] labels = labels(node, 1);
      labels[labels.length - 1] = label;
      rehash(link, LabelHash.separating(labels, capacity(node)));
    }
    int leaf = create(LabelHash.LEAF, label, key, at + 1, key.length);
    adopt(follow(link), leaf);
    return leaf;
  }

  private void adopt(int parent, int child) {
    point(place(parent, label(child)), child);
  }

  /** Frees the leaf behind {@code link}, a child of the node behind {@code parentLink}. */
  void removeLeaf(int parentLink, int link) {
    free(follow(link));
    setInt(link, NONE);
    int parent = follow(parentLink);
    if (count(parent) * LINKS_PER_CHILD <= capacity(parent)) {
      rehash(parentLink, LabelHash.separating(labels(parent, 0), 0));
    }
  }

  private void rehash(int link, int hash) {
    int node = follow(link);
    int copy = create(hash, label(node), bytes, node + PATH, end(node));
    setSlot(copy, slot(node));
    for (int old = start(node); old < node; old += LINK) {
      if (getInt(old) != NONE) {
        adopt(copy, follow(old));
      }
    }
    free(node);
    point(link, copy);
  }

  /** Cuts a node's path after {@code length} bytes, and returns the new node above the cut. */
  int split(int link, int length) {
    int node = follow(link);
    int cut = node + PATH + length;
    int label = bytes[cut] & 0xFF;
    int hash = LabelHash.separating(new int[] {label}, 0);
    int upper = create(hash, label(node), bytes, node + PATH, cut);
    adopt(upper, renamed(node, label, bytes, cut + 1, end(node)));
    point(link, upper);
    return upper;
  }

  /** Folds a node that has one child and no value into that child. */
  void merge(int link) {
    int node = follow(link);
    int child = follow(place(node, labels(node, 0)[0]));
    int length = pathLength(node);
    byte[] path = Arrays.copyOf(path(node), length + 1 + pathLength(child));
    System.arraycopy(bytes, child + LABEL, path, length, 1 + pathLength(child));
    point(link, renamed(child, label(node), path, 0, path.length));
    free(node);
  }

  /** Frees {@code node}, and returns a copy of it that has another label and path. */
  private int renamed(int node, int label, byte[] path, int from, int to) {
    int copy = create(getInt(node), label, path, from, to);
    setSlot(copy, slot(node));
    System.arraycopy(bytes, start(node), bytes, start(copy), LINK * capacity(node));
    free(node);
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
      int block = copy.allocate(end(old) - start(old));
      System.arraycopy(bytes, start(old), copy.bytes, block, end(old) - start(old));
      int node = block + LINK * capacity(old);
      copy.setSlot(node, newSlot.applyAsInt(slot(old)));
      copy.point(link, node);
      for (int next = block; next < node; next += LINK) {
        if (copy.getInt(next) != NONE) {
          stale.push(next);
        }
      }
    }
    return copy;
  }
}
