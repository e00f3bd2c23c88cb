package dev.strand.trie.multi;

import dev.strand.api.DeclinedException;
import dev.strand.api.MatchSink;
import dev.strand.trie.support.HeapGuard;
import java.util.Arrays;
import java.util.List;

/**
 * The trie of a set of patterns with its failure links, in 13 bytes a state.
 *
 * <p>States are numbered breadth first from the root, 0. So a state's children are consecutive and
 * in order of their labels, and a failure link always leads to a smaller number.
 */
public final class PatternAutomaton {
  static final int NONE = -1;
  public static final int STATE_BYTES = 13;
  public static final int PATTERN_BYTES = 48;
  public static final int MAX_STATES = 1 << 30;

  /** The byte that leads into each state. */
  final byte[] labels;

  /** The children of s run from firstChild[s] up to firstChild[s + 1]. */
  final int[] firstChild;

  /** The state of the longest proper suffix that is also in the trie. */
  final int[] failure;

  /** The longest pattern that ends at each state, or NONE. */
  final int[] output;

  /** For each pattern, the next that ends wherever it does: a duplicate, a suffix, or NONE. */
  private final int[] nextOutput;

  private final int[] lengths;

  /** The length of the longest pattern. */
  final int longest;

  /** A pattern with its first bytes beside it, which settle most comparisons of the sort. */
  private record Entry(long head, byte[] bytes, int index) implements Comparable<Entry> {
    static Entry of(byte[] bytes, int index) {
      long head = 0;
      for (int i = 0; i < Long.BYTES; i++) {
        head = head << 8 | (i < bytes.length ? bytes[i] & 0xFF : 0);
      }
      return new Entry(head, bytes, index);
    }

    @Override
    public int compareTo(Entry other) {
      return head != other.head
          ? Long.compareUnsigned(head, other.head)
          : Arrays.compareUnsigned(bytes, other.bytes);
    }
  }

  public PatternAutomaton(List<byte[]> patterns) {
    HeapGuard.require((long) PATTERN_BYTES * patterns.size(), "sorting the patterns");
    Entry[] sorted = new Entry[patterns.size()];
    lengths = new int[sorted.length];
    nextOutput = new int[sorted.length];
    int count = 0;
    int maxLength = 0;
    for (byte[] pattern : patterns) {
      requireNotEmpty(pattern, count);
      sorted[count] = Entry.of(pattern, count);
      lengths[count++] = pattern.length;
      maxLength = Math.max(maxLength, pattern.length);
    }
    longest = maxLength;
    Arrays.sort(sorted);

    // Each pattern adds a state for every byte past what it shares with the one before.
    int[] shared = new int[count];
    long states = 1;
    for (int i = 0; i < count; i++) {
      int mismatch = i == 0 ? 0 : Arrays.mismatch(sorted[i - 1].bytes, sorted[i].bytes);
      shared[i] = mismatch < 0 ? sorted[i].bytes.length : mismatch;
      states += sorted[i].bytes.length - shared[i];
    }
    if (states > MAX_STATES) {
      throw new DeclinedException(
          "the patterns need " + states + " states; the limit is " + MAX_STATES);
    }
    HeapGuard.require(STATE_BYTES * states + 4L * longest, "an automaton of " + states + " states");
    labels = new byte[(int) states];
    firstChild = new int[labels.length + 1];
    failure = new int[labels.length];
    output = new int[labels.length];
    buildTrie(sorted, shared);
    linkFailures();
  }

  static void requireNotEmpty(byte[] pattern, int index) {
    if (pattern.length == 0) {
      throw new IllegalArgumentException("pattern " + index + " is empty; leave it out");
    }
  }

  /** Sorted patterns reach the states of each depth from left to right, which numbers them. */
  private void buildTrie(Entry[] sorted, int[] shared) {
    int[] latest = new int[longest + 2];
    for (int i = 0; i < sorted.length; i++) {
      for (int depth = shared[i] + 1; depth <= sorted[i].bytes.length; depth++) {
        latest[depth + 1]++;
      }
    }
    // From here, latest[d] is the last state made at depth d, or the one before its first.
    accumulate(latest);
    Arrays.fill(output, NONE);
    for (int i = 0; i < sorted.length; i++) {
      byte[] pattern = sorted[i].bytes;
      for (int at = shared[i]; at < pattern.length; at++) {
        labels[++latest[at + 1]] = pattern[at];
        firstChild[latest[at] + 1]++;
      }
      int end = latest[pattern.length];
      nextOutput[sorted[i].index] = output[end];
      output[end] = sorted[i].index;
    }
    firstChild[0] = 1;
    accumulate(firstChild);
  }

  private static void accumulate(int[] counts) {
    for (int i = 1; i < counts.length; i++) {
      counts[i] += counts[i - 1];
    }
  }

  private void linkFailures() {
    for (int parent = 1; parent < states(); parent++) {
      for (int state = firstChild[parent]; state < firstChild[parent + 1]; state++) {
        int suffix = parent;
        int target;
        do {
          suffix = failure[suffix];
          target = child(suffix, labels[state]);
        } while (target == 0 && suffix != 0);
        failure[state] = target;
        inheritOutput(state, output[target]);
      }
    }
  }

  private void inheritOutput(int state, int inherited) {
    int last = output[state];
    if (last == NONE) {
      output[state] = inherited;
      return;
    }
    while (nextOutput[last] != NONE) {
      last = nextOutput[last];
    }
    nextOutput[last] = inherited;
  }

  int states() {
    return labels.length;
  }

  /** Returns the child of {@code state} under {@code label}, or 0, as the root is nobody's. */
  int child(int state, byte label) {
    int low = firstChild[state];
    int count = firstChild[state + 1] - low;
    while (count > 1) {
      int half = count >>> 1;
      low += half & (((labels[low + half] & 0xFF) - (label & 0xFF) - 1) >> 31);
      count -= half;
    }
    return count == 1 && labels[low] == label ? low : 0;
  }

  /** Reports the patterns that end at {@code state}; false if the sink has had enough. */
  boolean report(int state, int end, MatchSink sink) {
    for (int pattern = output[state]; pattern != NONE; pattern = nextOutput[pattern]) {
      if (!sink.accept(end - lengths[pattern], end, pattern)) {
        return false;
      }
    }
    return true;
  }
}
