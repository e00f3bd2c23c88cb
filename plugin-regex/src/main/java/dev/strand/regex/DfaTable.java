package dev.strand.regex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The subset construction, done one transition at a time in a cache of bounded size.
 *
 * <p>A state is named by the index of its row, so a cell is {@code state + byteClass}; the last
 * column stands for the edge of the text. Assertions need the next byte, so it is the transition on
 * that byte which tells of a match that ends before it.
 */
final class DfaTable {
  /** After this transition no attempt is under way. It is the lowest flag, and needs no branch. */
  static final int IDLE = 1;

  /** A match ends before the byte. */
  static final int MATCH = 2;

  /** That match starts where the DFA was last idle. */
  static final int FROM_ORIGIN = 4;

  /** No better match can follow. */
  static final int DEAD = 8;

  static final int UNBUILT = 16;

  // What a sweep does at a transition, if anything.

  /** A match ends before the byte, starts where the attempt began, and cannot be bettered. */
  static final int EMIT = 1;

  /** An attempt begins at the byte. As the sign bit, it spreads into a mask. */
  static final int BEGIN = Byte.MIN_VALUE;

  static final int HALT = 2;

  /** What a state costs beside its row and threads: its key, and the map's entry. */
  private static final int STATE_OVERHEAD = 112;

  private static final int CELL_BYTES = Integer.BYTES + 2 * Byte.BYTES;

  final byte[] classes;
  final int edgeClass;

  // Apart, so that only the load of the next state lies on the search loop's critical path.
  int[] targets = {};
  byte[] flags = {};
  byte[] actions = {};

  private final Program program;
  private final ByteClasses byteClasses;
  private final boolean backwards;
  private final int capacity;
  private final int rowLength;
  private final Threads closure;
  private final int[] stepped;
  private final boolean[] isStepped;
  private final int[] starts = new int[Look.SIDES];
  private final List<Subset> subsets = new ArrayList<>();
  private final Map<Subset, Integer> rows = new HashMap<>();
  private int used;

  /**
   * Makes an empty table.
   *
   * @param backwards true to find the longest match from a fixed start, reading right to left
   * @param capacity in bytes
   */
  DfaTable(Program program, ByteClasses byteClasses, boolean backwards, int capacity) {
    this.program = program;
    this.byteClasses = byteClasses;
    this.backwards = backwards;
    this.capacity = capacity;
    classes = byteClasses.ofByte;
    edgeClass = byteClasses.count();
    rowLength = edgeClass + 1;
    closure = new Threads(program);
    stepped = new int[program.states.length];
    isStepped = new boolean[program.states.length];
    Arrays.fill(starts, -1);
  }

  /** Returns the state to start in, given what lies behind. */
  int start(int behind) {
    int state = starts[behind];
    return state >= 0 ? state : buildStart(behind);
  }

  boolean isFull() {
    return used > capacity;
  }

  /** Returns the number of NFA threads that the last transition was built from. */
  int lastThreadCount() {
    return closure.size();
  }

  int size() {
    return subsets.size();
  }

  /**
   * Builds a transition and returns its cell. A full cache is emptied first, which renames every
   * state and so moves the cell.
   */
  int build(int cell) {
    Subset source = subsets.get(cell / rowLength);
    int byteClass = cell % rowLength;
    if (isFull()) {
      subsets.clear();
      rows.clear();
      Arrays.fill(starts, -1);
      used = 0;
      return step(source, byteClass, intern(source) + byteClass);
    }
    return step(source, byteClass, cell);
  }

  private int buildStart(int behind) {
    int[] threads = backwards ? new int[] {program.start} : new int[0];
    starts[behind] = intern(new Subset(threads, 0, relevant(behind), !backwards));
    return starts[behind];
  }

  private int step(Subset source, int byteClass, int cell) {
    int value = byteClass == edgeClass ? -1 : byteClasses.first(byteClass);
    int ahead = byteClass == edgeClass ? Look.EDGE : Look.side(value);
    close(source, ahead);

    int found = 0;
    int count = 0;
    int fromOrigin = 0;
    for (int thread = 0; thread < closure.size() && (found == 0 || backwards); thread++) {
      State state = closure.state(thread);
      int target = state.next(value);
      if (state.op() == State.Op.MATCH) {
        found = MATCH | closure.tag(thread);
      } else if (target != State.NOWHERE && !isStepped[target]) {
        isStepped[target] = true;
        stepped[count++] = target;
        fromOrigin += closure.tag(thread) == FROM_ORIGIN ? 1 : 0;
      }
    }
    int[] threads = Arrays.copyOf(stepped, count);
    for (int thread : threads) {
      isStepped[thread] = false;
    }
    if (backwards) {
      // Order means nothing here, and one order means fewer states.
      Arrays.sort(threads);
    }

    boolean seeking = source.seeking && found == 0 && !program.anchored;
    int target = intern(new Subset(threads, fromOrigin, relevant(ahead), seeking));
    targets[cell] = target;
    flags[cell] = (byte) (found | (count > 0 ? 0 : seeking ? IDLE : DEAD));
    if (!backwards && program.skippable() && byteClass != edgeClass) {
      addAction(source, byteClass, cell);
    }
    return cell;
  }

  /** A search never follows a dead transition, so its target is free to begin the next match. */
  private void addAction(Subset source, int byteClass, int cell) {
    if (flags[cell] == (MATCH | FROM_ORIGIN | DEAD)) {
      int idle = start(source.behind);
      if (flags[idle + byteClass] == UNBUILT) {
        step(subsets.get(idle / rowLength), byteClass, idle + byteClass);
      }
      targets[cell] = targets[idle + byteClass];
      actions[cell] = EMIT | BEGIN;
    } else if (flags[cell] < DEAD) {
      actions[cell] = (byte) (source.threads.length == 0 ? BEGIN : 0);
    }
  }

  private void close(Subset source, int ahead) {
    int looks = backwards ? Look.holding(ahead, source.behind) : Look.holding(source.behind, ahead);
    closure.clear();
    for (int i = 0; i < source.threads.length; i++) {
      closure.add(source.threads[i], looks, i < source.fromOrigin ? FROM_ORIGIN : 0);
    }
    if (source.seeking) {
      closure.add(program.start, looks, source.threads.length == 0 ? FROM_ORIGIN : 0);
    }
  }

  private int relevant(int side) {
    return program.looks == 0 ? Look.OTHER : side;
  }

  private int intern(Subset subset) {
    int row = subsets.size() * rowLength;
    Integer known = rows.putIfAbsent(subset, row);
    if (known != null) {
      return known;
    }
    subsets.add(subset);
    used += STATE_OVERHEAD + CELL_BYTES * rowLength + Integer.BYTES * subset.threads.length;
    if (row + rowLength > targets.length) {
      targets = Arrays.copyOf(targets, 2 * (row + rowLength));
      flags = Arrays.copyOf(flags, targets.length);
      actions = Arrays.copyOf(actions, targets.length);
    }
    Arrays.fill(flags, row, row + rowLength, (byte) UNBUILT);
    Arrays.fill(actions, row, row + rowLength, (byte) HALT);
    return row;
  }

  /** What a DFA state stands for. */
  private static final class Subset {
    /** NFA states in order of preference, before the moves that read nothing. */
    final int[] threads;

    /** How many of them, the first, began where the DFA was last idle. */
    final int fromOrigin;

    final int behind;

    /** True while a new attempt begins at each position, which is until one matches. */
    final boolean seeking;

    Subset(int[] threads, int fromOrigin, int behind, boolean seeking) {
      this.threads = threads;
      this.fromOrigin = fromOrigin;
      this.behind = behind;
      this.seeking = seeking;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Subset subset
          && fromOrigin == subset.fromOrigin
          && behind == subset.behind
          && seeking == subset.seeking
          && Arrays.equals(threads, subset.threads);
    }

    @Override
    public int hashCode() {
      int hash = (fromOrigin * Look.SIDES + behind) * 2 + (seeking ? 1 : 0);
      for (int thread : threads) {
        hash = (hash + thread) * 0x9E3779B1 + 1;
      }
      return hash;
    }
  }
}
