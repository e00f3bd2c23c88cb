package dev.strand.conformance.reference;

import dev.strand.api.GroupFinder;
import dev.strand.api.MatchSink;
import dev.strand.api.RegexAlgorithm;
import dev.strand.api.Utf8;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Pike's simulation of Thompson's automaton, on code points. The threads at a position are kept in
 * order of preference, one for each state, so finding a match takes text times states steps.
 */
public final class ReferenceRegex implements RegexAlgorithm {
  @Override
  public String name() {
    return "reference-regex";
  }

  @Override
  public GroupFinder compile(String regex) {
    RegexParser parser = new RegexParser(regex);
    RegexStep.Program program = new RegexStep.Program();
    RegexStep start = parser.parse().emit(program, new RegexStep.Accept(program.nextId()));
    return new Automaton(start, program.size(), List.copyOf(parser.groupNames));
  }

  private record Automaton(RegexStep start, int states, List<String> groupNames)
      implements GroupFinder {
    @Override
    public void find(byte[] text, int from, int to, MatchSink sink) {
      new Search(this, 0, text, from, to).run(bounds -> sink.accept(bounds[0], bounds[1], 0));
    }

    @Override
    public void findGroups(byte[] text, int from, int to, Sink sink) {
      new Search(this, groupNames.size(), text, from, to).run(sink);
    }

    @Override
    public String toString() {
      return "an automaton of " + states + " states";
    }
  }

  /** A list of threads. Their arrays of bounds are shared, so a change makes a copy. */
  private static final class ThreadList {
    private RegexStep[] steps = new RegexStep[16];
    private int[][] bounds = new int[16][];
    private int size;

    void add(RegexStep step, int[] itsBounds) {
      if (size == steps.length) {
        steps = Arrays.copyOf(steps, 2 * size);
        bounds = Arrays.copyOf(bounds, 2 * size);
      }
      steps[size] = step;
      bounds[size++] = itsBounds;
    }
  }

  private static final class Search {
    /** To an anchor, a stray byte is the replacement character. */
    private static final int MALFORMED = 0xFFFD;

    private final RegexStep start;
    private final byte[] text;
    private final int from;
    private final int to;
    private final int[] unset;
    private final ThreadList pending = new ThreadList();
    private ThreadList current = new ThreadList();
    private ThreadList following = new ThreadList();

    /** A state is in the list being filled if its entry equals {@link #round}. */
    private final long[] visited;

    private long round;

    Search(Automaton automaton, int groups, byte[] text, int from, int to) {
      this.text = text;
      this.from = from;
      this.to = to;
      start = automaton.start();
      visited = new long[automaton.states()];
      unset = new int[2 * groups + 2];
      Arrays.fill(unset, -1);
    }

    void run(GroupFinder.Sink sink) {
      int previousEnd = -1;
      for (int at = from; ; ) {
        int[] match = leftmost(at);
        if (match == null) {
          return;
        }
        int end = match[1];
        boolean empty = match[0] == end;
        if ((end != previousEnd && !sink.accept(match)) || (empty && end == to)) {
          return;
        }
        previousEnd = end;
        at = empty ? end + Math.max(1, Utf8.sequenceLength(text, end, to)) : end;
      }
    }

    private int @Nullable [] leftmost(int first) {
      int[] match = null;
      current.size = 0;
      round++;
      for (int at = first; at <= to && (match == null || current.size > 0); ) {
        if (match == null) {
          follow(current, start, with(unset, 0, at), at);
        }
        int length = at < to ? Utf8.sequenceLength(text, at, to) : 0;
        int codePoint = length > 0 ? Utf8.codePointAt(text, at, length) : -1;
        following.size = 0;
        round++;
        for (int i = 0; i < current.size; i++) {
          if (!(current.steps[i] instanceof RegexStep.Read read)) {
            // The threads after this one are less preferred, and are dropped.
            match = with(current.bounds[i], 1, at);
            break;
          }
          if (length > 0 && read.set().test(codePoint)) {
            follow(following, read.next(), current.bounds[i], at + length);
          }
        }
        ThreadList spare = current;
        current = following;
        following = spare;
        at += Math.max(1, length);
      }
      return match;
    }

    /** Adds the reading and accepting states that {@code first} leads to without reading. */
    private void follow(ThreadList list, RegexStep first, int[] firstBounds, int at) {
      pending.add(first, firstBounds);
      while (pending.size > 0) {
        RegexStep step = pending.steps[--pending.size];
        int[] bounds = pending.bounds[pending.size];
        if (visited[step.id()] == round) {
          continue;
        }
        visited[step.id()] = round;
        if (step instanceof RegexStep.Fork fork) {
          for (int way = fork.ways().size() - 1; way >= 0; way--) {
            pending.add(fork.ways().get(way), bounds);
          }
        } else if (step instanceof RegexStep.Save save) {
          pending.add(
              save.next(), save.slot() < bounds.length ? with(bounds, save.slot(), at) : bounds);
        } else if (step instanceof RegexStep.Require require) {
          if (require.condition().holds(before(at), after(at))) {
            pending.add(require.next(), bounds);
          }
        } else {
          list.add(step, bounds);
        }
      }
    }

    private int before(int at) {
      for (int lead = at - 1; lead >= Math.max(from, at - 4); lead--) {
        if (Utf8.sequenceLength(text, lead, at) == at - lead) {
          return after(lead);
        }
      }
      return at == from ? -1 : MALFORMED;
    }

    private int after(int at) {
      if (at == to) {
        return -1;
      }
      int length = Utf8.sequenceLength(text, at, to);
      return length == 0 ? MALFORMED : Utf8.codePointAt(text, at, length);
    }

    private static int[] with(int[] bounds, int slot, int position) {
      int[] copy = Arrays.copyOf(bounds, bounds.length);
      copy[slot] = position;
      return copy;
    }
  }
}
