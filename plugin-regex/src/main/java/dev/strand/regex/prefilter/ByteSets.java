package dev.strand.regex.prefilter;

import dev.strand.api.Finder;
import dev.strand.api.MatchSink;
import dev.strand.regex.dfa.Exhibits;
import dev.strand.regex.nfa.Program;
import dev.strand.regex.nfa.State;
import dev.strand.regex.nfa.ThreadList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A set of bytes for each of several positions in a row, found by Shift-Or (Baeza-Yates and Gonnet,
 * 1992). It takes eight bytes a step, so that the look-ups do not wait for one another.
 */
public final class ByteSets implements Finder {
  /** An int holds this many positions and the seven more that a step shifts past the last. */
  private static final int MAX_LENGTH = 24;

  private static final int NONE = -1;

  /** Bit p is set in the mask of a byte that is not allowed at position p. */
  private final int[] masks = new int[256];

  private final int length;

  private ByteSets(int wanted) {
    length = Math.min(wanted, MAX_LENGTH);
    Arrays.fill(masks, (1 << length) - 1);
  }

  /** Returns the bytes that a match can have at each of its first positions. */
  public static ByteSets startOf(Program program) {
    ByteSets sets = new ByteSets(program.length.least());
    int anyLook = -1;
    ThreadList threads = new ThreadList(program);
    ThreadList next = new ThreadList(program);
    threads.add(program.start, anyLook, 0);
    for (int position = 0; position < sets.length; position++) {
      next.clear();
      for (int thread = 0; thread < threads.size(); thread++) {
        State state = threads.state(thread);
        for (int i = 0; i < state.targets().length; i++) {
          sets.allow(position, state.ranges()[2 * i], state.ranges()[2 * i + 1]);
          next.add(state.targets()[i], anyLook, 0);
        }
      }
      ThreadList done = threads;
      threads = next;
      next = done;
    }
    return sets;
  }

  public static ByteSets startOf(Literals literals) {
    ByteSets sets = new ByteSets(literals.shortest());
    for (String string : literals.strings()) {
      for (int position = 0; position < sets.length; position++) {
        sets.allow(position, string.charAt(position), string.charAt(position));
      }
    }
    return sets;
  }

  private void allow(int position, int first, int last) {
    for (int value = first; value <= last; value++) {
      masks[value] &= ~(1 << position);
    }
  }

  public int length() {
    return length;
  }

  boolean allows(int position, int value) {
    return (masks[value] & (1 << position)) == 0;
  }

  /** Lists the ranges of bytes allowed at a position. */
  public String describe(int position) {
    List<String> ranges = new ArrayList<>();
    int first = 0;
    for (int value = 0; value <= 256; value++) {
      if (value == 256 || !allows(position, value)) {
        if (first < value) {
          ranges.add(Exhibits.range(first, value - 1));
        }
        first = value + 1;
      }
    }
    return String.join(" ", ranges);
  }

  @Override
  public void find(byte[] text, int from, int to, MatchSink sink) {
    int start = next(text, from, to);
    while (start != NONE && sink.accept(start, start + length, 0)) {
      start = next(text, start + 1, to);
    }
  }

  private int next(byte[] text, int at, int to) {
    int[] mask = masks;
    int last = length - 1;
    // Bit p of the state is clear if the last p + 1 bytes fit the first p + 1 positions.
    int state = -1;
    int position = at;
    // A step may read past the range, which spares a short line a slow tail.
    for (int limit = Math.min(to, text.length - 7); position < limit; position += 8) {
      state = (state << 8) | (four(mask, text, position) << 4) | four(mask, text, position + 4);
      int hits = (~state >>> last) & 0xFF;
      if (hits != 0) {
        int end = position + Integer.numberOfLeadingZeros(hits << 24);
        return end < to ? end - last : NONE;
      }
    }
    for (; position < to; position++) {
      state = (state << 1) | mask[text[position] & 0xFF];
      if ((state & (1 << last)) == 0) {
        return position - last;
      }
    }
    return NONE;
  }

  /** Returns what four bytes add to the state. */
  private static int four(int[] mask, byte[] text, int at) {
    return (mask[text[at] & 0xFF] << 3)
        | (mask[text[at + 1] & 0xFF] << 2)
        | (mask[text[at + 2] & 0xFF] << 1)
        | mask[text[at + 3] & 0xFF];
  }
}
