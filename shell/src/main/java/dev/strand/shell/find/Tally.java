package dev.strand.shell.find;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.strand.api.Utf8;
import dev.strand.shell.base.Failure;
import dev.strand.shell.corpus.Bytes;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Joins the surveys of one run's windows, in order, into its matches and counts. */
final class Tally {
  /** Takes matches for as long as it has a use for them. */
  interface Listener {
    /** Takes a match, and returns false if counting the rest is enough. */
    boolean accept(Excerpt found);

    /** Tells that the next match may be long in coming. */
    default void pause() {}
  }

  long count;

  /** The count of each listed pattern, or nothing if that was not asked for. */
  final long[] byPattern;

  /** A normal form in which there would have been a match, as long as there is none. */
  Normalizer.@Nullable Form otherForm;

  private final Search search;
  private final boolean firstOnly;
  private final @Nullable Listener listener;

  /** These two only ever ask for less, so a survey made earlier knows enough. */
  private volatile Survey.Depth depth;

  private volatile boolean hinting;

  /** The offset before which the last match rules others out. */
  private long free;

  private Position windowStart = Position.FIRST;
  private Position cursor = Position.FIRST;
  private int cursorIndex;

  /** Takes either a listener, or a number of patterns to count by, or neither. */
  Tally(Search search, boolean firstOnly, @Nullable Listener listener, int patterns) {
    this.search = search;
    this.firstOnly = firstOnly;
    this.listener = listener;
    byPattern = new long[patterns];
    Survey.Depth counting = patterns > 0 ? Survey.Depth.HITS : Survey.Depth.COUNT;
    depth = listener != null ? Survey.Depth.POSITIONS : counting;
    hinting = !search.otherForms.isEmpty();
  }

  /** Any thread may call this, at any time. */
  Survey survey(Window window) {
    Survey survey = new Survey(window, search.query, depth, firstOnly);
    if (hinting && survey.count == 0) {
      survey.tryOtherForms(search.otherForms);
    }
    return survey;
  }

  /** Takes the next window's survey, and returns false if no more are needed. */
  boolean add(Survey survey) {
    Window window = survey.window;
    windowStart = window.opens() ? Position.FIRST : windowStart;
    cursor = windowStart;
    cursorIndex = window.start();
    int from = (int) Math.max(window.start(), free - window.base());
    if (!survey.complete || survey.firstStart < from) {
      search.query.scan(
          window, from, (start, end, pattern, groups) -> take(window, start, end, pattern, groups));
    } else if (depth != Survey.Depth.COUNT) {
      for (Hit hit : survey.hits) {
        take(window, hit.start(), hit.end(), hit.pattern(), hit.groups());
      }
    } else if (survey.count > 0) {
      count += survey.count;
      exclude(window, survey.lastEnd);
    }
    windowStart = windowStart.plus(survey.extent);
    otherForm = count > 0 ? null : otherForm != null ? otherForm : survey.otherForm;
    if (hinting && (count > 0 || otherForm != null)) {
      hinting = false;
    }
    return !firstOnly || count == 0;
  }

  void pause() {
    if (listener != null) {
      listener.pause();
    }
  }

  private boolean take(Window window, int start, int end, int pattern, int[] groups) {
    count++;
    exclude(window, end);
    if (byPattern.length > 0) {
      byPattern[pattern]++;
    } else if (listener != null && depth == Survey.Depth.POSITIONS) {
      Failure.throwIfCancelled();
      Match match = match(window, new Hit(start, end, pattern, groups));
      if (!listener.accept(Excerpt.of(match, window))) {
        depth = Survey.Depth.COUNT;
      }
    }
    return !firstOnly;
  }

  private void exclude(Window window, int end) {
    if (search.query.excludesOverlaps()) {
      free = window.base() + end;
    }
  }

  private Match match(Window window, Hit hit) {
    byte[] text = window.bytes();
    // A pattern of bytes may start inside a code point, and then has that one's column.
    int index = Bytes.boundary(text, cursorIndex, hit.start());
    if (index < hit.start() && Utf8.sequenceLength(text, index, window.to()) == 0) {
      index = hit.start();
    }
    cursor = cursor.plus(Position.after(text, cursorIndex, index));
    cursorIndex = index;
    return new Match(
        window.origin(),
        window.base() + hit.start(),
        window.base() + hit.end(),
        cursor.line(),
        cursor.column(),
        hit.pattern(),
        Arrays.copyOfRange(text, hit.start(), hit.end()),
        groups(window, hit.groups()));
  }

  private List<Match.Group> groups(Window window, int[] bounds) {
    List<Match.Group> groups = new ArrayList<>();
    for (int i = 0; i < bounds.length / 2; i++) {
      String name = search.groupNames.get(i).isEmpty() ? null : search.groupNames.get(i);
      int start = bounds[2 * i];
      int end = bounds[2 * i + 1];
      groups.add(
          start < 0
              ? new Match.Group(i + 1, name, null, null, null)
              : new Match.Group(
                  i + 1,
                  name,
                  window.base() + start,
                  window.base() + end,
                  new String(window.bytes(), start, end - start, UTF_8)));
    }
    return groups;
  }
}
