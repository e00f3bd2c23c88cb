package dev.strand.regex;

import org.jspecify.annotations.Nullable;

/**
 * Searches with a lazily built DFA. A forward scan finds where the match ends. It usually knows the
 * start too, as the place where it was last idle; if not, a backward scan finds it.
 */
final class Dfa extends Automaton {
  // The size of each direction's cache. A large expression, such as a word list, needs more.
  private static final int LEAST_CACHE_BYTES = 8 << 20;
  private static final int MOST_CACHE_BYTES = 32 << 20;
  private static final int CACHE_BYTES_PER_NFA_STATE = 512;

  /** Building a state costs about as much as simulating the NFA for this many bytes. */
  static final int BYTES_PER_STATE = 3;

  /**
   * What is read beyond a match is read again by the next search. Once that comes to this many
   * times the progress made, the NFA is faster, and unlike the DFA it stays linear.
   */
  private static final int REREAD_FACTOR = 32;

  private static final int REREAD_ALLOWANCE = 1 << 16;

  private static final int UNKNOWN = -1;

  private final Program program;
  private final ByteClasses classes;
  private final int cacheBytes;
  private final int bytesPerState;
  private final DfaTable forward;
  private @Nullable DfaTable backward;

  private long reread;

  /** The bytes read forwards since the cache was last emptied. */
  private long served;

  private @Nullable Sweep sweep;

  // The registers of the search under way.
  private int state;
  private int origin;

  /**
   * Makes a DFA with no states yet.
   *
   * @param bytesPerState it gives up if a full cache has served fewer bytes than this for each
   *     state
   */
  Dfa(Program program, ByteClasses classes, int cacheBytes, int bytesPerState) {
    this.program = program;
    this.classes = classes;
    this.cacheBytes = cacheBytes;
    this.bytesPerState = bytesPerState;
    forward = new DfaTable(program, classes, DfaTable.Kind.SEEKING, cacheBytes);
  }

  static int cacheBytes(Program program) {
    int wanted = CACHE_BYTES_PER_NFA_STATE * program.states.length;
    return Math.max(LEAST_CACHE_BYTES, Math.min(wanted, MOST_CACHE_BYTES));
  }

  @Override
  void reset() {
    reread = 0;
    if (sweep != null) {
      sweep.reset();
    }
  }

  @Override
  Outcome search(byte[] text, int from, int to, int at, int horizon) {
    if (reread > REREAD_ALLOWANCE + (long) REREAD_FACTOR * (at - from)) {
      return Outcome.GAVE_UP;
    }
    state = forward.start(Look.before(text, from, at));
    work += Odds.ATTEMPT;
    origin = at;
    end = UNKNOWN;
    int position = at;
    while (true) {
      int stop = scan(text, position, to, horizon);
      served += stop - position;
      work += Odds.DFA_BYTE * (stop - position);
      position = stop;
      if (origin > horizon) {
        end = origin;
        return Outcome.IDLE;
      }
      int cell =
          state + (stop < to ? forward.classes[text[stop] & 0xFF] & 0xFF : forward.edgeClass);
      int flags = forward.flags[cell];
      if (flags != DfaTable.UNBUILT) {
        noteMatch(flags, stop);
        break;
      }
      if (!build(cell)) {
        return Outcome.GAVE_UP;
      }
    }
    if (end == UNKNOWN) {
      return Outcome.NO_MATCH;
    }
    reread += position - end;
    if (start == UNKNOWN) {
      Length length = program.length;
      start = length.least() == length.most() ? end - length.least() : findStart(text, from, to);
    }
    return Outcome.MATCH;
  }

  /** Runs until it is idle past the horizon, or before a transition that is dead or unbuilt. */
  private int scan(byte[] text, int at, int to, int horizon) {
    byte[] classOf = forward.classes;
    int[] targets = forward.targets;
    byte[] flagsOf = forward.flags;
    int row = state;
    int idleAt = origin;
    int position = at;
    while (position < to && idleAt <= horizon) {
      int cell = row + (classOf[text[position] & 0xFF] & 0xFF);
      int flags = flagsOf[cell];
      if (flags > DfaTable.IDLE) {
        if (flags >= DfaTable.DEAD) {
          break;
        }
        if (flags >= DfaTable.LOOP) {
          position = lastOfRun(text, position, to, row, flags);
        }
        if ((flags & DfaTable.MATCH) != 0) {
          end = position;
          start = (flags & DfaTable.FROM_ORIGIN) != 0 ? idleAt : UNKNOWN;
        }
      }
      row = targets[cell];
      position++;
      idleAt = Math.max(idleAt, position & -(flags & DfaTable.IDLE));
    }
    state = row;
    origin = idleAt;
    return position;
  }

  /** While the state stays the same, no look-up has to wait for the one before it. */
  private int lastOfRun(byte[] text, int first, int to, int row, int flags) {
    byte[] classOf = forward.classes;
    byte[] flagsOf = forward.flags;
    int next = first + 1;
    while (next < to && flagsOf[row + (classOf[text[next] & 0xFF] & 0xFF)] == flags) {
      next++;
    }
    work -= (Odds.DFA_BYTE - Odds.RUN_BYTE) * (next - first) - Odds.RUN;
    return next - 1;
  }

  /** Returns the sweep that shares this DFA's states. */
  Sweep sweep() {
    if (sweep == null) {
      sweep = new Sweep(forward);
    }
    return sweep;
  }

  /** Counts the bytes and the work of a sweep as this DFA's own. */
  void credit(int bytes, double spent) {
    served += bytes;
    work += spent;
  }

  private void noteMatch(int flags, int position) {
    if ((flags & DfaTable.MATCH) != 0) {
      end = position;
      start = (flags & DfaTable.FROM_ORIGIN) != 0 ? origin : UNKNOWN;
    }
  }

  /** Builds a transition out of the present state. Returns false if the cache is not paying. */
  private boolean build(int cell) {
    boolean paying = true;
    if (forward.isFull()) {
      paying = served >= (long) bytesPerState * forward.size();
      served = 0;
    }
    state += forward.build(cell) - cell;
    work += Odds.DFA_TRANSITION + Odds.NFA_THREAD * forward.lastThreadCount();
    return paying;
  }

  /** Returns the leftmost position, not before the origin, from which a match reaches the end. */
  private int findStart(byte[] text, int from, int to) {
    if (backward == null) {
      backward = new DfaTable(program.reversed(), classes, DfaTable.Kind.BACKWARD, cacheBytes);
    }
    DfaTable table = backward;
    int row = table.start(Look.after(text, end, to));
    int leftmost = end;
    for (int at = end; at >= origin; at--) {
      int cell = row + (at > from ? table.classes[text[at - 1] & 0xFF] & 0xFF : table.edgeClass);
      if (table.flags[cell] == DfaTable.UNBUILT) {
        cell = table.build(cell);
      }
      int flags = table.flags[cell];
      leftmost = (flags & DfaTable.MATCH) != 0 ? at : leftmost;
      if ((flags & DfaTable.DEAD) != 0) {
        break;
      }
      row = table.targets[cell];
    }
    return leftmost;
  }
}
