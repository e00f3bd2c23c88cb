package dev.strand.shell.trace;

import static java.util.Objects.requireNonNull;

import dev.strand.shell.trace.Event.Match;
import dev.strand.shell.trace.Event.Place;
import dev.strand.shell.trace.Event.Read;
import dev.strand.shell.trace.Event.Test;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Groups events into steps. Tests and matches give the pattern's place exactly. Reads that belong
 * to no place are grouped by the turns of the loop that makes them, which is a guess; but every
 * read is in exactly one step, whatever the grouping.
 */
public final class Steps {
  /** Rules such as Sunday's read this many bytes at most, to choose the shift after an attempt. */
  private static final int LOOK_AHEAD = 2;

  private static final int MOST_BULK_READS = 8;

  private final byte[] text;
  private final List<byte[]> patterns;
  private final List<Event> events;
  private final Map<Byte, Integer> keptBytes = new HashMap<>();
  private final Map<Integer, Place> placeOfRead = new HashMap<>();
  private final List<Step> steps = new ArrayList<>();
  private Draft draft = new Draft();

  private static final class Draft {
    final List<Read> reads = new ArrayList<>();
    final Set<Integer> sites = new HashSet<>();
    final Set<Integer> starts = new HashSet<>();
    final Set<Integer> equal = new LinkedHashSet<>();
    final Set<Integer> differing = new LinkedHashSet<>();
    @Nullable Place place;
    @Nullable Match match;

    boolean compares() {
      return !equal.isEmpty() || !differing.isEmpty();
    }
  }

  private Steps(byte[] text, List<byte[]> patterns, List<Event> events) {
    this.text = text;
    this.patterns = patterns;
    this.events = events;
  }

  public static List<Step> of(byte[] text, List<byte[]> patterns, List<Event> events) {
    Steps steps = new Steps(text, patterns, events);
    steps.locateKeptBytes();
    steps.locateReads();
    for (int i = 0; i < events.size(); i++) {
      steps.take(i);
    }
    steps.finish();
    return steps.steps;
  }

  /**
   * A finder may keep a pattern byte in a field. Its value tells which it is if it occurs once;
   * otherwise the attempt that follows a successful test does.
   */
  private void locateKeptBytes() {
    if (patterns.size() != 1) {
      return;
    }
    byte[] pattern = patterns.get(0);
    Map<Byte, Set<Integer>> candidates = new HashMap<>();
    for (int j = 0; j < pattern.length; j++) {
      candidates.computeIfAbsent(pattern[j], value -> new HashSet<>()).add(j);
    }
    Map<Byte, Set<Integer>> seen = new HashMap<>();
    Test passed = null;
    for (Event event : events) {
      if (event instanceof Test test) {
        if (passed != null && test.place() != null) {
          int j = passed.index() - test.place().at();
          seen.computeIfAbsent(passed.against(), value -> new HashSet<>()).add(j);
        }
        passed = test.place() == null && text[test.index()] == test.against() ? test : null;
      }
    }
    candidates.forEach(
        (value, indexes) -> {
          Set<Integer> likely = indexes.size() == 1 ? indexes : seen.getOrDefault(value, indexes);
          if (likely.size() == 1 && indexes.containsAll(likely)) {
            keptBytes.put(value, likely.iterator().next());
          }
        });
  }

  private void locateReads() {
    for (Event event : events) {
      if (event instanceof Test test && place(test) != null) {
        placeOfRead.putIfAbsent(test.read(), place(test));
      }
    }
  }

  private @Nullable Place place(Test test) {
    Integer j = keptBytes.get(test.against());
    return test.place() != null || j == null ? test.place() : new Place(0, test.index() - j);
  }

  private void take(int number) {
    Event event = events.get(number);
    if (event instanceof Read read) {
      Place place = placeOfRead.get(number);
      if (place != null) {
        moveTo(place);
      } else if (draft.place != null ? !choosesShift(number) : beginsTurn(read)) {
        finish();
      }
      draft.reads.add(read);
      draft.sites.add(read.site());
      draft.starts.add(read.from());
    } else if (event instanceof Test test) {
      Place place = place(test);
      if (place != null) {
        moveTo(place);
        (text[test.index()] == test.against() ? draft.equal : draft.differing).add(test.index());
      }
    } else if (event instanceof Match match) {
      Place place = new Place(match.pattern(), match.start());
      if (draft.match != null || (draft.place != null && !draft.place.equals(place))) {
        finish();
      }
      draft.place = place;
      draft.match = match;
    }
  }

  private void moveTo(Place place) {
    if (!place.equals(draft.place)) {
      finish();
      draft.place = place;
    }
  }

  /** Returns true for the few reads, in or just past the window, between two attempts. */
  private boolean choosesShift(int number) {
    Place place = requireNonNull(draft.place);
    if (!draft.compares()) {
      return false;
    }
    int end = place.at() + patterns.get(place.pattern()).length;
    for (int i = number; i < events.size() && !placeOfRead.containsKey(i); i++) {
      if (!(events.get(i) instanceof Read read)
          || i - number == LOOK_AHEAD
          || read.site() == Read.BULK
          || read.from() < place.at()
          || read.from() >= end + LOOK_AHEAD) {
        return false;
      }
    }
    return true;
  }

  /** Returns true if a read seems to start the next turn of a loop. */
  private boolean beginsTurn(Read read) {
    if (draft.reads.isEmpty()) {
      return false;
    }
    Read first = draft.reads.get(0);
    Read last = draft.reads.get(draft.reads.size() - 1);
    if (read.site() == Read.BULK || last.site() == Read.BULK) {
      return read.site() != last.site()
          || read.from() == first.from() + first.length()
          || draft.reads.size() >= MOST_BULK_READS;
    }
    int distance = Math.abs(read.from() - last.from());
    return (distance > 0 && draft.starts.contains(read.from()))
        || (distance > 1 && draft.sites.contains(read.site()));
  }

  private void finish() {
    if (draft.place == null && draft.reads.isEmpty()) {
      return;
    }
    Step before = steps.isEmpty() ? null : steps.get(steps.size() - 1);
    Place from = before != null && before.compares() && draft.compares() ? before.place() : null;
    Place to = draft.place;
    boolean moved = from != null && to != null && from.pattern() == to.pattern();
    steps.add(
        new Step(
            steps.size() + 1,
            to,
            moved ? requireNonNull(to).at() - requireNonNull(from).at() : null,
            draft.reads.stream()
                .flatMap(read -> IntStream.range(read.from(), read.from() + read.length()).boxed())
                .toList(),
            List.copyOf(draft.equal),
            List.copyOf(draft.differing),
            draft.match));
    draft = new Draft();
  }
}
