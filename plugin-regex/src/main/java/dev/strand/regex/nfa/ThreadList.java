package dev.strand.regex.nfa;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The threads of an NFA at one position, in order of preference. Each waits in a state that reads a
 * byte or matches, and carries a tag of the caller's. Only the first to reach a state is kept,
 * which is what makes a search linear.
 */
public final class ThreadList {
  private final State[] states;
  private final int[] waiting;
  private final int[] tags;
  private final int[] pending;

  /** A state has been reached if its mark is the present round, so clearing is free. */
  private final int[] marks;

  private int round = 1;
  private int size;

  // Empty until groups are asked for. Threads share an array of bounds until one of them writes.
  private int[][] bounds = {};
  private int[][] pendingBounds = {};

  public ThreadList(Program program) {
    states = program.states;
    waiting = new int[states.length];
    tags = new int[states.length];
    marks = new int[states.length];
    pending = new int[program.transitions + 1];
  }

  public int size() {
    return size;
  }

  int index(int thread) {
    return waiting[thread];
  }

  public State state(int thread) {
    return states[waiting[thread]];
  }

  public int tag(int thread) {
    return tags[thread];
  }

  public int[] bounds(int thread) {
    return bounds[thread];
  }

  public void clear() {
    size = 0;
    if (++round == Integer.MAX_VALUE) {
      Arrays.fill(marks, 0);
      round = 1;
    }
  }

  /** Adds a thread for each state that {@code from} reaches, unread, where {@code looks} hold. */
  public void add(int from, int looks, int tag) {
    follow(from, looks, tag, null);
  }

  /** Adds threads that also carry the bounds of groups, noting {@code position} in those passed. */
  public void addWithGroups(int from, int looks, int position, int[] groups) {
    if (bounds.length == 0) {
      bounds = new int[states.length][];
      pendingBounds = new int[pending.length][];
    }
    follow(from, looks, position, groups);
  }

  private void follow(int from, int looks, int tag, int @Nullable [] groups) {
    int depth = 0;
    int index = from;
    int[] carried = groups;
    while (true) {
      if (marks[index] != round) {
        marks[index] = round;
        State state = states[index];
        if (state.op() == State.Op.READ || state.op() == State.Op.MATCH) {
          if (carried != null) {
            bounds[size] = carried;
          }
          tags[size] = tag;
          waiting[size++] = index;
        } else if (state.op() != State.Op.LOOK || (looks & state.argument()) != 0) {
          if (carried != null && state.op() == State.Op.SAVE) {
            carried = carried.clone();
            carried[state.argument()] = tag;
          }
          int[] targets = state.targets();
          for (int i = targets.length - 1; i >= 0; i--) {
            if (carried != null) {
              pendingBounds[depth] = carried;
            }
            pending[depth++] = targets[i];
          }
        }
      }
      if (depth == 0) {
        return;
      }
      index = pending[--depth];
      carried = carried == null ? null : pendingBounds[depth];
    }
  }
}
