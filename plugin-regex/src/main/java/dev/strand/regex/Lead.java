package dev.strand.regex;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** What a match can have before its candidate: which bytes, and how many at most. */
final class Lead {
  static final Lead NONE = new Lead(List.of(), 0);

  private final boolean[] allowed = new boolean[256];
  private final int most;

  /** Allows up to {@code most} of the bytes that any of the nodes can match. */
  Lead(List<Node> nodes, int most) {
    this.most = most;
    Deque<Node> pending = new ArrayDeque<>(nodes);
    while (!pending.isEmpty()) {
      Node node = pending.pop();
      pending.addAll(node.children());
      if (node instanceof Node.Chars chars) {
        allow(chars.set());
      }
    }
  }

  private void allow(CodePointSet set) {
    int member = set.ceiling(0);
    for (; member < 0x80; member = set.ceiling(member + 1)) {
      allowed[member] = true;
    }
    if (member != CodePointSet.NONE) {
      Arrays.fill(allowed, 0x80, 0x100, true);
    }
  }

  /**
   * Returns a position, from {@code floor} on, before which no match starts. That holds for a match
   * around a later candidate too, since its lead would span the same bytes and more.
   */
  int earliestStart(byte[] text, int floor, int candidate) {
    int limit = Math.max(floor, candidate - most);
    int at = candidate;
    while (at > limit && allowed[text[at - 1] & 0xFF]) {
      at--;
    }
    return at;
  }
}
