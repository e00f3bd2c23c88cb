package dev.strand.shell.find;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What one window holds, as far as that can be known without the windows before it. */
final class Survey implements Query.Sink {
  /** A window with more matches is scanned again when its turn comes, so memory stays bounded. */
  private static final int MOST_HITS = 1 << 14;

  /** How much has to be known. */
  enum Depth {
    COUNT,
    HITS,
    POSITIONS
  }

  final Window window;
  final List<Hit> hits = new ArrayList<>();
  long count;
  int firstStart = Integer.MAX_VALUE;
  int lastEnd;

  /** False if the count and the hits stop short. */
  boolean complete = true;

  /** Where the window ends, counted from its start. */
  Position extent = Position.FIRST;

  /** A normal form in which a window with no match would have one. */
  Normalizer.@Nullable Form otherForm;

  /** False if the tally will not look at the window's bytes, which may then be overwritten. */
  final boolean needsBytes;

  private final Depth depth;
  private final boolean firstOnly;

  Survey(Window window, Query query, Depth depth, boolean firstOnly) {
    this.window = window;
    this.depth = depth;
    this.firstOnly = firstOnly;
    if (depth == Depth.COUNT && !firstOnly && !query.excludesOverlaps()) {
      count = query.count(window);
    } else {
      query.scan(window, window.start(), this);
    }
    needsBytes = count > 0 && (!complete || query.excludesOverlaps() || depth == Depth.POSITIONS);
    if (depth == Depth.POSITIONS) {
      extent = Position.after(window.bytes(), window.start(), window.end());
    }
  }

  void tryOtherForms(Map<Normalizer.Form, Query> queries) {
    queries.forEach(
        (form, query) -> {
          if (new Survey(window, query, Depth.COUNT, true).count > 0) {
            otherForm = form;
          }
        });
  }

  @Override
  public boolean accept(int start, int end, int pattern, int[] groups) {
    count++;
    firstStart = Math.min(firstStart, start);
    lastEnd = end;
    if (depth != Depth.COUNT) {
      hits.add(new Hit(start, end, pattern, groups));
      complete = hits.size() * (1L + groups.length / 8) < MOST_HITS;
    }
    return complete && !firstOnly;
  }
}
