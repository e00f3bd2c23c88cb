package dev.strand.shell.find;

import dev.strand.shell.base.Failure;
import java.text.Normalizer;
import org.jspecify.annotations.Nullable;

/** Joins the surveys of one run's windows, in order, into its matches and counts. */
final class ResultMerger {
  /** Takes matches for as long as it has a use for them. */
  interface Listener {
    /** Takes a match, and returns false if counting the rest is enough. */
    boolean accept(Match match);

    /** Tells that the next match may be long in coming. */
    default void pause() {}
  }

  long count;

  /** The count of each listed pattern, or nothing if that was not asked for. */
  final long[] byPattern;

  /** A normal form in which there would have been a match, as long as there is none. */
  Normalizer.@Nullable Form otherForm;

  private final CompiledSearch search;
  private final boolean firstOnly;
  private final @Nullable Listener listener;

  /** These two only ever ask for less, so a survey made earlier knows enough. */
  private volatile WindowResult.Depth depth;

  private volatile boolean hinting;

  /** The offset before which the last match rules others out. */
  private long free;

  private @Nullable SimdReport simd;
  private Position windowStart = Position.FIRST;

  /** The offset in the corpus of the current file or record. */
  private long pieceStart;

  /** Takes either a listener, or a number of patterns to count by, or neither. */
  ResultMerger(
      CompiledSearch search, boolean firstOnly, @Nullable Listener listener, int patterns) {
    this.search = search;
    this.firstOnly = firstOnly;
    this.listener = listener;
    byPattern = new long[patterns];
    WindowResult.Depth counting = patterns > 0 ? WindowResult.Depth.HITS : WindowResult.Depth.COUNT;
    depth = listener != null ? WindowResult.Depth.POSITIONS : counting;
    hinting = !search.otherForms.isEmpty();
  }

  /** Any thread may call this, at any time. */
  WindowResult survey(Window window) {
    WindowResult survey =
        new WindowResult(window, search.query, search.groupNames, depth, firstOnly);
    if (hinting && survey.count == 0) {
      survey.tryOtherForms(search.otherForms);
    }
    return survey;
  }

  /** Returns true if no window after this one is needed, whatever those before it hold. */
  boolean isEndedBy(WindowResult survey) {
    return firstOnly && survey.count > 0;
  }

  /** Takes the next window's survey, and returns false if no more are needed. */
  boolean add(WindowResult survey) {
    Window window = survey.window;
    if (window.opens()) {
      windowStart = Position.FIRST;
      pieceStart = window.base() + window.start();
    }
    int from = (int) Math.max(window.start(), free - window.base());
    if (!survey.complete || survey.firstStart < from) {
      scanAgain(window, from);
    } else if (survey.count > 0) {
      count += survey.count;
      exclude(window, survey.lastEnd);
      for (WindowMatch hit : survey.hits) {
        byPattern[hit.pattern()]++;
      }
      for (Match match : survey.matches) {
        pass(match);
      }
    }
    simd =
        (simd != null ? simd : SimdReport.EMPTY).plus(survey.simd, window.end() - window.start());
    windowStart = windowStart.plus(survey.extent);
    otherForm = count > 0 ? null : otherForm != null ? otherForm : survey.otherForm;
    if (hinting && (count > 0 || otherForm != null)) {
      hinting = false;
    }
    return !firstOnly || count == 0;
  }

  /** Tells what the windows were searched on, or would have been if there were none. */
  SimdReport simd() {
    return simd != null ? simd : SimdReport.EMPTY.plus(search.query.simd(), 0);
  }

  void pause() {
    if (listener != null) {
      listener.pause();
    }
  }

  private void scanAgain(Window window, int from) {
    MatchLocator locator = new MatchLocator(window, search.groupNames);
    search.query.scan(
        window,
        from,
        (start, end, pattern, groups) -> {
          count++;
          exclude(window, end);
          if (depth == WindowResult.Depth.HITS) {
            byPattern[pattern]++;
          } else if (depth == WindowResult.Depth.POSITIONS) {
            pass(locator.match(start, end, pattern, groups));
          }
          return !firstOnly;
        });
  }

  private void pass(Match match) {
    if (listener != null && depth == WindowResult.Depth.POSITIONS) {
      Failure.throwIfCancelled();
      if (!listener.accept(match.from(windowStart, pieceStart))) {
        depth = WindowResult.Depth.COUNT;
      }
    }
  }

  private void exclude(Window window, int end) {
    if (search.query.excludesOverlaps()) {
      free = window.base() + end;
    }
  }
}
