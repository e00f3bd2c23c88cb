package dev.strand.shell.command.corpora;

import dev.strand.shell.bytes.Lookahead;
import dev.strand.shell.corpus.Piece;
import dev.strand.shell.corpus.Source;
import dev.strand.shell.result.Column;
import dev.strand.shell.result.Line;
import dev.strand.shell.result.Page;
import dev.strand.shell.result.Result;
import dev.strand.shell.result.Rows;
import dev.strand.shell.result.Style;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;

/**
 * The bytes of a source in hexadecimal or binary, read as they are shown.
 *
 * @param from the offset of the first byte to show
 * @param most how many rows to show
 */
public record HexDump(Source source, boolean bits, long from, long most) implements Result {
  private record Row(long offset, byte[] bytes) {}

  @Override
  public void present(Page page) {
    // A byte takes its digits, a space and its character; the offset and the gaps take the rest.
    int fitting = Math.max(1, (page.width() - 12) / (bits ? 10 : 4));
    int width = Math.min(bits ? 8 : 16, Integer.highestOneBit(fitting));
    page.field("corpus", source.name());
    List<Column<Row>> columns =
        List.of(
            Column.<Row>of("offset", Row::offset).shownAs(row -> "%08x".formatted(row.offset())),
            Column.of(bits ? "bits" : "hex", row -> digits(row.bytes())),
            Column.display("text", row -> characters(row.bytes())));
    try (Rows<Row> rows = page.table("rows", columns)) {
      long[] left = {most};
      source.read(piece -> dump(piece, width, rows, left));
    }
    if (!page.piped()) {
      page.text(Line.of(source.description(), Style.FAINT));
    }
  }

  private boolean dump(Piece piece, int width, Rows<Row> rows, long[] left) throws IOException {
    Lookahead in = new Lookahead(piece);
    long offset = piece.offset() + in.skip(Math.max(0, from - piece.offset()));
    for (; left[0] > 0 && !rows.full(); left[0]--) {
      byte[] bytes = in.readNBytes(width);
      if (bytes.length == 0) {
        return true;
      }
      rows.add(new Row(offset, bytes));
      offset += bytes.length;
    }
    long skipped = in.skip(Math.min(left[0], Long.MAX_VALUE / width) * width);
    long unseen = (skipped + width - 1) / width;
    rows.skip(unseen);
    left[0] -= unseen;
    return left[0] > 0;
  }

  private String digits(byte[] bytes) {
    if (!bits) {
      return HexFormat.ofDelimiter(" ").formatHex(bytes);
    }
    StringJoiner digits = new StringJoiner(" ");
    for (byte value : bytes) {
      digits.add(Integer.toBinaryString(0x100 | (value & 0xFF)).substring(1));
    }
    return digits.toString();
  }

  private static String characters(byte[] bytes) {
    StringBuilder text = new StringBuilder();
    for (byte value : bytes) {
      text.append(value >= ' ' && value < 0x7F ? (char) value : '.');
    }
    return text.toString();
  }
}
