package dev.strand.regex.prefilter;

import dev.strand.api.Finder;
import dev.strand.api.MatchSink;
import java.util.Arrays;

/**
 * Reorders the occurrences of literals, which a multi algorithm reports by their end. It gives them
 * by their start, and at each start only the literal that is first in the list.
 *
 * <p>An occurrence is held back until one is reported that ends more than the longest literal after
 * its start, for until then an earlier or better one may come. So with "b" and "abc" in "abc", "b"
 * waits, and is given after "abc".
 */
record StartOrder(Finder finder, int longest) implements Finder {
  @Override
  public void find(byte[] text, int from, int to, MatchSink sink) {
    Queue queue = new Queue(sink);
    finder.find(text, from, to, queue);
    queue.release(to);
  }

  private final class Queue implements MatchSink {
    /** An occurrence takes this many ints: its start, its end and its literal's index. */
    private static final int WIDTH = 3;

    private final MatchSink sink;
    private int[] held = new int[4 * WIDTH];
    private int size;
    private boolean wanted = true;

    Queue(MatchSink sink) {
      this.sink = sink;
    }

    @Override
    public boolean accept(int start, int end, int pattern) {
      release(end - longest);
      int place = size;
      while (place > 0 && held[place - WIDTH] >= start) {
        place -= WIDTH;
      }
      if (place == size || held[place] != start) {
        makeRoom(place);
      } else if (held[place + 2] < pattern) {
        return wanted;
      }
      held[place] = start;
      held[place + 1] = end;
      held[place + 2] = pattern;
      return wanted;
    }

    private void makeRoom(int place) {
      if (size == held.length) {
        held = Arrays.copyOf(held, 2 * size);
      }
      for (int i = size - 1; i >= place; i--) {
        held[i + WIDTH] = held[i];
      }
      size += WIDTH;
    }

    /** Passes on those that start before a position. */
    void release(int before) {
      int next = 0;
      for (; wanted && next < size && held[next] < before; next += WIDTH) {
        wanted = sink.accept(held[next], held[next + 1], held[next + 2]);
      }
      size -= next;
      for (int i = 0; next > 0 && i < size; i++) {
        held[i] = held[next + i];
      }
    }
  }
}
