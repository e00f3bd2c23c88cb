package dev.strand.trie.table;

import static dev.strand.trie.table.ArtNodes.LINK;
import static dev.strand.trie.table.ArtNodes.NO_SLOT;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The order in which compaction leaves a tree's nodes and values, and the prefetching it allows.
 *
 * <p>In a tree that outgrows the cache, a lookup's time goes to waiting for memory, once for each
 * of the last nodes and once for the value. So:
 *
 * <ol>
 *   <li>Nodes with many links, which most lookups pass, lie together and stay in the cache.
 *   <li>The others come before them, in depth-first order: a small subtree is a few cache lines.
 *   <li>Values are in depth-first order too, and an index tells where those of a subtree are.
 * </ol>
 *
 * <p>A lookup that jumps to such a subtree reads its lines and one of its values at once, and waits
 * for them all together. Nodes that are added later lie after all these, and are not prefetched.
 */
final class ArtLayout {
  /** The layout of a tree that has not been compacted. */
  static final ArtLayout NONE = new ArtLayout(List.of(), new int[0], 0);

  /** A node with this many links has a subtree too large to prefetch. */
  private static final int MANY_LINKS = 32;

  /** Most nodes take no more bytes than this. */
  private static final int SMALL_NODE = 32;

  private static final int CACHE_LINE = 64;

  /** More would push out what other lookups need. It is within the arena's padding. */
  private static final int PREFETCHED = 3 * CACHE_LINE;

  /** The stretch of nodes that one entry of the index stands for. */
  private static final int SPAN = 256;

  private final List<? extends @Nullable Object> values;

  /** For each span of the nodes, the slot of the last value in it. */
  private final int[] slots;

  /** Where the nodes that are worth prefetching end. */
  private final int end;

  @SuppressWarnings("UnusedVariable") // Written so that the JIT compiler keeps the prefetches.
  private int prefetched;

  private ArtLayout(List<? extends @Nullable Object> values, int[] slots, int end) {
    this.values = values;
    this.slots = slots;
    this.end = end;
  }

  /**
   * Returns a copy of {@code nodes} without gaps.
   *
   * @param kept gets the values in their new slots
   */
  static <V> ArtNodes compact(ArtNodes nodes, List<@Nullable V> values, List<@Nullable V> kept) {
    int live = nodes.liveBytes();
    ArtNodes copy = new ArtNodes(live + Math.min(live / 5, Arena.MAX_BYTES - live));
    int low = copy.allocate(live - copy.liveBytes());
    int high = live;
    int[] slots = new int[live / SPAN + 1];
    copy.setInt(copy.rootLink, nodes.getInt(nodes.rootLink));
    // Links of the copy that still lead to an old node.
    int[] stale = {copy.rootLink};
    for (int waiting = 1; waiting > 0; ) {
      int link = stale[--waiting];
      int old = copy.follow(link);
      int links = nodes.capacity(old);
      int start = nodes.start(old);
      int size = Arena.rounded(nodes.end(old)) - start;
      int block = links < MANY_LINKS ? low : high - size;
      if (links < MANY_LINKS) {
        low += size;
      } else {
        high = block;
      }
      if (size <= SMALL_NODE && block + SMALL_NODE <= high) {
        // A fixed length needs no branch. The next nodes write over the excess.
        for (int i = 0; i < SMALL_NODE; i += Long.BYTES) {
          copy.setLong(block + i, nodes.getLong(start + i));
        }
      } else {
        System.arraycopy(nodes.bytes, start, copy.bytes, block, size);
      }
      int node = block + LINK * links;
      copy.redirect(link, node);
      if (nodes.slot(old) != NO_SLOT) {
        slots[node / SPAN] = kept.size();
        copy.setSlot(node, kept.size());
        kept.add(values.get(nodes.slot(old)));
      }
      if (waiting + links > stale.length) {
        stale = Arrays.copyOf(stale, 2 * (waiting + links));
      }
      for (int i = 0; i < LINK * links; i += LINK) {
        stale[waiting] = block + i;
        waiting += ArtNodes.isChild(nodes.getInt(start + i));
      }
    }
    copy.layout = copy.large() ? new ArtLayout(kept, slots, low) : NONE;
    return copy;
  }

  /** Starts to load what a lookup will need below {@code child}, unless it is near the parent. */
  void prefetch(Arena nodes, int parent, int child) {
    if (child < end && Math.abs(child - parent) > SPAN) {
      int sum = nodes.getInt(child);
      for (int ahead = CACHE_LINE; ahead < PREFETCHED; ahead += CACHE_LINE) {
        sum += nodes.getInt(child + ahead);
      }
      sum += values.get(slots[child / SPAN]) == null ? 0 : 1;
      // Almost never true, so threads that only read do not contend for the field.
      if (sum == Integer.MIN_VALUE) {
        prefetched++;
      }
    }
  }

  /** Returns the memory that the index takes. */
  long footprint() {
    return (long) Integer.BYTES * slots.length;
  }
}
