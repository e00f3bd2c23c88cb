package dev.strand.shell.find;

import dev.strand.api.Exhibit;
import dev.strand.shell.corpus.Bytes;
import dev.strand.shell.result.Line;
import dev.strand.shell.result.Style;
import java.util.Arrays;
import java.util.List;

/**
 * A match with what stands beside it on its line, each cut short if it is long.
 *
 * @param cutBefore true if the line starts before {@code before}
 */
record Excerpt(Match match, boolean cutBefore, byte[] before, byte[] after, boolean cutAfter) {
  /** The most bytes that are shown of the match and of each side. */
  private static final int SHOWN = 100;

  /** What a window holds on each side of a match: enough to see that the line goes on. */
  static final int MARGIN = SHOWN + 4;

  private static final String CUT = "…";

  static Excerpt of(Match match, Window window) {
    byte[] text = window.bytes();
    int start = (int) (match.start() - window.base());
    int end = (int) (match.end() - window.base());
    int from = Bytes.lineStart(text, Math.max(window.from(), start - SHOWN - 1), start);
    boolean endsLine = end > start && text[end - 1] == '\n';
    int most = end + Math.min(window.to() - end, SHOWN + 1);
    int to = endsLine ? end : Bytes.indexOf(text, end, most, '\n');
    boolean cutBefore = start - from > SHOWN;
    boolean cutAfter = to - end > SHOWN;
    return new Excerpt(
        match,
        cutBefore,
        Arrays.copyOfRange(text, cutBefore ? Bytes.nextBoundary(text, from, start) : from, start),
        Arrays.copyOfRange(text, end, cutAfter ? Bytes.boundary(text, end, to - 1) : to),
        cutAfter);
  }

  Line line() {
    return new Line(
        List.of(
            new Line.Span(cutBefore ? CUT : "", Style.FAINT),
            new Line.Span(Exhibit.label(before), Style.PLAIN),
            new Line.Span(shortened(match.bytes()), Style.MATCH),
            new Line.Span(Exhibit.label(after), Style.PLAIN),
            new Line.Span(cutAfter ? CUT : "", Style.FAINT)));
  }

  /** Returns a text for people, without its middle if it is long. */
  static String shortened(byte[] text) {
    if (text.length <= 2 * SHOWN) {
      return Exhibit.label(text);
    }
    int tail = Bytes.nextBoundary(text, text.length - SHOWN, text.length);
    return Exhibit.label(Arrays.copyOf(text, Bytes.boundary(text, 0, SHOWN)))
        + CUT
        + Exhibit.label(Arrays.copyOfRange(text, tail, text.length));
  }
}
