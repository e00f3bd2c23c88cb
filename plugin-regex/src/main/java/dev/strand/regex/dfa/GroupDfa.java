package dev.strand.regex.dfa;

import dev.strand.regex.nfa.Program;
import dev.strand.regex.nfa.State;
import dev.strand.regex.nfa.ThreadList;
import java.util.Arrays;

/**
 * Finds the groups of a known match in two passes (after Dubé and Feeley, 2000). A lazy DFA reads
 * the match and leaves a trail of its transitions. Each transition knows which NFA thread came from
 * which, and the group bounds passed on the way. A walk back along the trail then follows the one
 * thread that won.
 *
 * <p>A byte costs the same whatever the number of groups, and leaves no trail if its transition
 * changes nothing, as inside {@code \w+}. It serves one thread at a time.
 */
public final class GroupDfa {
  /** Keeps the trail within 8 MiB. */
  private static final int LONGEST_TRAIL = 1 << 20;

  /** In a transition's links, the place of the thread that matches. */
  private static final int MATCHING = -1;

  private final ByteClasses classes;
  private final int capacity;
  private final DfaTable table;
  private final ThreadList closure;
  private final int[] unset;

  /** For each cell of the table: the index of its links, negated if it changes nothing, or 0. */
  private int[] linksOf;

  /**
   * At a transition's index + t, the thread from which thread t came. If it passed bounds on the
   * way, the complement of an index instead, at which are that thread, a count, and as many slots.
   */
  private int[] links = new int[64];

  private int used;

  /** Each step has its position in the high half, and the index of its links in the low. */
  private long[] trail = new long[16];

  private int steps;

  /**
   * Makes a DFA with no states yet.
   *
   * @param capacity in bytes, of the states and again of the links
   */
  public GroupDfa(Program program, int groups, int capacity) {
    this.capacity = capacity;
    classes = new ByteClasses(program);
    table = new DfaTable(program, classes, DfaTable.Kind.ANCHORED, capacity);
    linksOf = new int[table.targets.length];
    closure = new ThreadList(program);
    unset = new int[2 * groups + 2];
    Arrays.fill(unset, -1);
  }

  /**
   * Fills in the groups of the match whose own bounds are the first two of {@code bounds}. Returns
   * false if the match is too long, or overflows the cache.
   */
  public boolean findGroups(byte[] text, int from, int to, int[] bounds) {
    if (!leaveTrail(text, from, to, bounds[0], bounds[1])) {
      table.clear();
      Arrays.fill(linksOf, 0);
      used = 0;
      return false;
    }
    Arrays.fill(bounds, 2, bounds.length, -1);
    int[] parents = links;
    int thread = MATCHING;
    for (int step = steps - 1; step >= 0; step--) {
      thread = parents[(int) trail[step] + thread];
      if (thread < 0) {
        int note = ~thread;
        thread = parents[note];
        for (int i = parents[note + 1]; i > 0; i--) {
          // A group in a loop keeps its last round, which is met first.
          int slot = parents[note + 1 + i];
          bounds[slot] = Math.max(bounds[slot], (int) (trail[step] >>> 32));
        }
      }
    }
    return true;
  }

  /** The last transition is on the byte after the match, which assertions may need. */
  private boolean leaveTrail(byte[] text, int from, int to, int start, int end) {
    int row = table.start(text, from, start, to);
    steps = 0;
    for (int at = start; ; at++) {
      int[] known = linksOf;
      while (at < end && known[row + classes.classAt(text, from, at, to)] < 0) {
        at++;
      }
      int cell = row + (at < to ? classes.classAt(text, from, at, to) : table.edgeClass);
      if (steps == LONGEST_TRAIL || (known[cell] == 0 && !build(row, cell - row))) {
        return false;
      }
      if (steps == trail.length) {
        trail = Arrays.copyOf(trail, 2 * steps);
      }
      trail[steps++] = ((long) at << 32) | Math.abs(linksOf[cell]);
      if (at == end) {
        return true;
      }
      row = table.targets[cell];
    }
  }

  private boolean build(int row, int byteClass) {
    if (table.isFull()) {
      return false;
    }
    int cell = table.build(row + byteClass);
    int[] sources = table.threads(row);
    int[] targets = table.threads(table.targets[cell]);
    int looks = table.looks(row, byteClass);
    closure.clear();
    for (int source = 0; source < sources.length; source++) {
      closure.addWithGroups(sources[source], looks, source, unset);
    }
    int first = reserve(targets.length + 1) + 1;
    int count = 0;
    for (int thread = 0; thread < closure.size(); thread++) {
      State state = closure.state(thread);
      if (used > capacity / Integer.BYTES) {
        return false;
      } else if (state.op() == State.Op.MATCH) {
        link(first + MATCHING, thread);
      } else if (count < targets.length && state.next(classes.first(byteClass)) == targets[count]) {
        link(first + count++, thread);
      }
    }
    boolean still = table.targets[cell] == row;
    for (int thread = 0; thread < count; thread++) {
      still &= links[first + thread] == thread;
    }
    if (linksOf.length < table.targets.length) {
      linksOf = Arrays.copyOf(linksOf, table.targets.length);
    }
    linksOf[cell] = still ? -first : first;
    return true;
  }

  @SuppressWarnings("ReferenceEquality") // A thread that passed no bound still shares the array.
  private void link(int index, int thread) {
    int[] passed = closure.bounds(thread);
    if (passed == unset) {
      links[index] = closure.tag(thread);
      return;
    }
    int note = reserve(2);
    for (int slot = 0; slot < passed.length; slot++) {
      if (passed[slot] >= 0) {
        int place = reserve(1);
        links[place] = slot;
      }
    }
    links[note] = closure.tag(thread);
    links[note + 1] = used - note - 2;
    links[index] = ~note;
  }

  private int reserve(int count) {
    if (used + count > links.length) {
      links = Arrays.copyOf(links, 2 * (used + count));
    }
    used += count;
    return used - count;
  }
}
