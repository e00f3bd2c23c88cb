package dev.strand.trie;

import static dev.strand.trie.ArtNodes.NONE;

import dev.strand.api.Exhibit;
import dev.strand.api.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * An adaptive radix tree over {@link ArtNodes}. Every node but the root has a value or at least two
 * children, and the root's path is empty.
 *
 * @param <V> the type of the values
 */
final class ArtTable<V> extends TrieTable<V, Integer> {
  /** The slot of a node that has no value. It always holds null. */
  private static final int NO_SLOT = 0;

  /** Less waste or growth than this is not worth compacting. */
  private static final int MIN_COMPACTED_BYTES = 1024;

  private ArtNodes nodes = ArtNodes.empty();
  private List<@Nullable V> values = noValues();
  private int size;

  /** The size of the nodes when they were last compacted. */
  private int compactedBytes;

  private List<@Nullable V> noValues() {
    List<@Nullable V> slots = new ArrayList<>();
    slots.add(null);
    return slots;
  }

  @Override
  public @Nullable V get(byte[] key) {
    int node = nodes.find(key);
    return node == NONE ? null : values.get(nodes.slot(node));
  }

  @Override
  public @Nullable V put(byte[] key, V value) {
    int node = findOrAdd(key);
    if (nodes.slot(node) != NO_SLOT) {
      return values.set(nodes.slot(node), value);
    }
    values.add(value);
    nodes.setSlot(node, values.size() - 1);
    size++;
    compactIfDue();
    return null;
  }

  private int findOrAdd(byte[] key) {
    int link = nodes.rootLink;
    int at = 0;
    while (true) {
      int node = nodes.follow(link);
      int shared = nodes.shared(node, key, at);
      if (shared < nodes.pathLength(node)) {
        node = nodes.split(link, shared);
      }
      at += shared;
      if (at == key.length) {
        return node;
      }
      int next = nodes.link(node, key[at] & 0xFF);
      if (next == NONE) {
        return nodes.addLeaf(link, key, at);
      }
      link = next;
      at++;
    }
  }

  @Override
  public @Nullable V remove(byte[] key) {
    int parentLink = NONE;
    int link = nodes.rootLink;
    for (int at = 0; at < key.length; ) {
      parentLink = link;
      link = nodes.link(nodes.follow(link), key[at++] & 0xFF);
      int child = nodes.follow(link);
      if (child == NONE || nodes.shared(child, key, at) != nodes.pathLength(child)) {
        return null;
      }
      at += nodes.pathLength(child);
    }
    int node = nodes.follow(link);
    V old = values.set(nodes.slot(node), null);
    if (old == null) {
      return null;
    }
    nodes.setSlot(node, NO_SLOT);
    size--;
    if (parentLink != NONE && nodes.count(node) == 0) {
      nodes.removeLeaf(parentLink, link);
      link = parentLink;
      node = nodes.follow(link);
    }
    if (link != nodes.rootLink && nodes.count(node) == 1 && nodes.slot(node) == NO_SLOT) {
      nodes.merge(link);
    }
    compactIfDue();
    return old;
  }

  /**
   * Compacting frees waste, and also puts new nodes beside their parents. It costs as much as the
   * live nodes, so it waits until the waste or the growth is a good part of them.
   */
  private void compactIfDue() {
    int live = nodes.liveBytes();
    long waste = nodes.freedBytes() + (long) Integer.BYTES * (values.size() - size);
    if (Math.max(waste, live - compactedBytes) > Math.max(MIN_COMPACTED_BYTES, live / 3)) {
      compactedBytes = live;
      List<@Nullable V> kept = noValues();
      nodes =
          nodes.compacted(
              slot -> {
                if (slot == NO_SLOT) {
                  return NO_SLOT;
                }
                kept.add(values.get(slot));
                return kept.size() - 1;
              });
      values = kept;
    }
  }

  @Override
  public int size() {
    return size;
  }

  /** Returns the memory held by the nodes and value slots, used or not. */
  long footprint() {
    return nodes.bytes.length + (long) Integer.BYTES * values.size();
  }

  @Override
  Integer root() {
    return nodes.follow(nodes.rootLink);
  }

  @Override
  boolean endsKey(Integer node) {
    return nodes.slot(node) != NO_SLOT;
  }

  @Override
  byte[] path(Integer node) {
    return nodes.path(node);
  }

  @Override
  @Nullable Integer child(Integer node, int label) {
    int child = nodes.follow(nodes.link(node, label));
    return child == NONE ? null : child;
  }

  @Override
  void forEachChild(Integer parent, ObjIntConsumer<Integer> action) {
    int[] labels = nodes.labels(parent, 0);
    Arrays.sort(labels);
    for (int label : labels) {
      action.accept(nodes.follow(nodes.link(parent, label)), label);
    }
  }

  @Override
  public List<Exhibit> explain() {
    return List.of(Sketch.of("Adaptive radix tree", root(), this::draw));
  }

  private Graph.Node draw(Integer node, Sketch<Integer> sketch) {
    forEachChild(node, (child, label) -> sketch.link(child, edgeLabel(label, path(child)), false));
    int capacity = nodes.capacity(node);
    return new Graph.Node(capacity == 0 ? "leaf" : "node" + capacity, endsKey(node));
  }

  private static String edgeLabel(int label, byte[] path) {
    byte[] bytes = new byte[1 + path.length];
    bytes[0] = (byte) label;
    System.arraycopy(path, 0, bytes, 1, path.length);
    return Sketch.label(bytes);
  }
}
