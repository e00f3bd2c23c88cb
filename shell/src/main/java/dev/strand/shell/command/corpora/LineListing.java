package dev.strand.shell.command.corpora;

import dev.strand.api.Exhibit;
import dev.strand.shell.bytes.Bytes;
import dev.strand.shell.bytes.Lookahead;
import dev.strand.shell.corpus.Origin;
import dev.strand.shell.corpus.Piece;
import dev.strand.shell.corpus.Source;
import dev.strand.shell.result.Column;
import dev.strand.shell.result.Line;
import dev.strand.shell.result.Page;
import dev.strand.shell.result.Result;
import dev.strand.shell.result.Rows;
import dev.strand.shell.result.Style;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/**
 * The lines of a source, read as they are shown.
 *
 * @param from the number of the first line to show, in each file
 * @param most how many lines to show
 */
public record LineListing(Source source, long from, long most) implements Result {
  /** No more of a line is shown. */
  private static final int LONGEST = 4096;

  /**
   * One line.
   *
   * @param length its bytes, of which {@code text} may be only the first
   */
  private record Row(Origin origin, long line, byte[] text, long length) {
    Line shown() {
      return Line.of(Exhibit.label(text)).plus(length > text.length ? "…" : "", Style.FAINT);
    }
  }

  @Override
  public void present(Page page) {
    page.field("corpus", source.name());
    List<Column<Row>> columns =
        List.of(
            Column.<Row>of("file", row -> row.origin().file()).droppable(1),
            Column.<Row>of("record", row -> row.origin().record()).droppable(1),
            Column.of("line", Row::line),
            Column.data("bytes", Row::length),
            Column.<Row>of("text", Row::text).shownAs(Row::shown));
    try (Rows<Row> rows = page.table("rows", columns)) {
      long[] left = {most};
      source.read(piece -> list(piece, rows, left));
    }
    page.field("encoding", source.reading().encoding());
    if (!page.piped()) {
      page.text(Line.of(source.description(), Style.FAINT));
    }
  }

  private boolean list(Piece piece, Rows<Row> rows, long[] left) throws IOException {
    Lookahead in = new Lookahead(piece);
    byte[] start = new byte[LONGEST];
    for (long line = 1; in.at < in.end || in.fill(); line++) {
      long length = readLine(in, start);
      if (line < from) {
        continue;
      } else if (rows.full()) {
        rows.skip(1);
      } else {
        int kept = length <= LONGEST ? (int) length : Bytes.boundary(start, 0, LONGEST);
        rows.add(new Row(piece.origin(), line, Arrays.copyOf(start, kept), length));
      }
      if (--left[0] == 0) {
        return false;
      }
    }
    return true;
  }

  /** Consumes a line, keeps as much of it as fits, and returns its length. */
  private static long readLine(Lookahead in, byte[] start) throws IOException {
    long length = 0;
    while (in.at < in.end || in.fill()) {
      int end = Bytes.indexOf(in.buffer, in.at, in.end, '\n');
      if (length < start.length) {
        int kept = Math.min(end - in.at, start.length - (int) length);
        System.arraycopy(in.buffer, in.at, start, (int) length, kept);
      }
      length += end - in.at;
      in.at = Math.min(end + 1, in.end);
      if (end < in.end) {
        break;
      }
    }
    return length;
  }
}
