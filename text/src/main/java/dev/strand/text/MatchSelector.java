package dev.strand.text;

import dev.strand.api.Finder;
import dev.strand.api.MatchSink;
import dev.strand.text.internal.WordBoundary;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;

/**
 * Turns a finder's occurrences, which come in order of end, into matches in order of start.
 *
 * <ol>
 *   <li>Drop an occurrence that is not a whole word, if that is asked.
 *   <li>Hold the others; if matches may not overlap, only the longest at each start.
 *   <li>No occurrence is longer than {@code span}. So when one ends at e, every start before e -
 *       span is settled, and is reported unless the match before covers it.
 * </ol>
 *
 * <p>With "b" and "abc" in "abc", "b" comes first and is held. Then "abc" comes, and covers it.
 */
final class MatchSelector implements MatchSink {
  /** The finder gets about so much at a time, which bounds the copy that folding makes. */
  private static final int CHUNK = 1 << 16;

  private static final byte[] NO_TEXT = {};
  private static final MatchSink NO_SINK = (start, end, pattern) -> false;

  private record Occurrence(int start, int end, int pattern) {}

  private final PriorityQueue<Occurrence> overlapping =
      new PriorityQueue<>(
          Comparator.comparingInt(Occurrence::start)
              .thenComparingInt(occurrence -> -occurrence.end())
              .thenComparingInt(Occurrence::pattern));

  /** Rings, indexed by start: the end of the longest occurrence held, or 0, and its pattern. */
  private int[] ends = {};

  private int[] patterns = {};
  private int held;

  /** No start in the rings is before this. */
  private int earliest;

  /** No match may start before this. */
  private int next;

  /** The chunks before have reported what ends up to here. */
  private int seen;

  private byte[] text = NO_TEXT;
  private int from;
  private int to;
  private int span;
  private boolean wholeWords;
  private Selection selection = Selection.UNORDERED;
  private MatchSink sink = NO_SINK;
  private boolean wanted;

  /** Gets ready for occurrences of at most {@code span} bytes. */
  void configure(int span, boolean wholeWords, Selection selection) {
    this.span = span;
    this.wholeWords = wholeWords;
    this.selection = selection;
    if (selection == Selection.DISJOINT && ends.length <= span) {
      ends = new int[2 * Integer.highestOneBit(span)];
      patterns = new int[ends.length];
    }
  }

  /** Reports the matches in a workspace's text that start at {@code first} or later. */
  void run(Finder finder, Workspace work, int first, MatchSink sink) {
    this.sink = sink;
    text = work.text;
    from = work.from;
    to = work.to;
    next = first;
    wanted = true;
    for (seen = first; wanted && seen < to; ) {
      int end = (int) Math.min(to, seen + CHUNK + 4L * span);
      finder.find(text, Math.max(next, seen - span), end, this);
      settle(end == to ? to : end - span);
      seen = end;
    }
    if (held > 0) {
      Arrays.fill(ends, 0);
      held = 0;
    }
    overlapping.clear();
    text = NO_TEXT;
    this.sink = NO_SINK;
  }

  @Override
  public boolean accept(int start, int end, int pattern) {
    if (end <= seen || (wholeWords && !WordBoundary.isWholeWord(text, from, to, start, end))) {
      return true;
    }
    if (selection == Selection.UNORDERED) {
      wanted = sink.accept(start, end, pattern);
      return wanted;
    }
    settle(end - span);
    if (selection == Selection.OVERLAPPING) {
      overlapping.add(new Occurrence(start, end, pattern));
    } else if (start >= next) {
      hold(start, end, pattern);
    }
    return wanted;
  }

  private void hold(int start, int end, int pattern) {
    int slot = start & (ends.length - 1);
    earliest = held == 0 ? start : Math.min(earliest, start);
    held += ends[slot] == 0 ? 1 : 0;
    if (end > ends[slot] || pattern < patterns[slot]) {
      ends[slot] = end;
      patterns[slot] = pattern;
    }
  }

  /** Reports what is held with a start before {@code limit}. */
  private void settle(int limit) {
    for (; held > 0 && earliest < limit; earliest++) {
      int slot = earliest & (ends.length - 1);
      int end = ends[slot];
      if (end != 0) {
        ends[slot] = 0;
        held--;
        if (earliest >= next) {
          wanted = wanted && sink.accept(earliest, end, patterns[slot]);
          next = end;
        }
      }
    }
    while (wanted && !overlapping.isEmpty() && overlapping.element().start() < limit) {
      Occurrence first = overlapping.remove();
      wanted = sink.accept(first.start(), first.end(), first.pattern());
    }
  }
}
