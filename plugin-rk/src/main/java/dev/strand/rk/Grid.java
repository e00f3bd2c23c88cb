package dev.strand.rk;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.strand.api.Analysis;
import dev.strand.api.Costs;
import dev.strand.api.Table;
import dev.strand.api.Utf8;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Two-dimensional Rabin-Karp: where a rectangular block of text occurs.
 *
 * <p>A cell is a code point, or one byte that is not UTF-8. Lines may differ in length; a block
 * occurs only where all its cells lie on text.
 */
public final class Grid implements Analysis {
  @Override
  public String name() {
    return "grid";
  }

  @Override
  public String summary() {
    return "Finds where a rectangular block of text occurs, by line and column. A fingerprint as"
        + " wide as the block slides along each line, and a second one slides down each column"
        + " of those. Every hit is confirmed.";
  }

  @Override
  public Costs costs() {
    return new Costs("n * block size", "n + block size", "block height * line length");
  }

  @Override
  public String usage() {
    return "ROW... | @BLOCK-CORPUS";
  }

  @Override
  public Table analyze(Input input) {
    BlockSearch search = new BlockSearch(block(input));
    List<List<?>> rows = new ArrayList<>();
    int line = 0;
    for (Lines lines = new Lines(input.text()); lines.hasNext(); ) {
      line++;
      for (int column : search.add(lines.next())) {
        rows.add(List.of(line - search.height() + 1, column + 1));
      }
    }
    return new Table(
        "occurrences of the block, by its top left corner", List.of("line", "column"), rows);
  }

  private static int[][] block(Input input) {
    List<int[]> rows = new ArrayList<>();
    for (Lines lines = new Lines(blockText(input)); lines.hasNext(); ) {
      rows.add(lines.next());
    }
    if (rows.stream().allMatch(row -> row.length == 0)) {
      throw new IllegalArgumentException(
          "the block is empty; give its rows as arguments, or @NAME for a corpus or file that holds it");
    }
    int width = rows.get(0).length;
    for (int r = 1; r < rows.size(); r++) {
      if (rows.get(r).length != width) {
        throw new IllegalArgumentException(
            "the block is not a rectangle: row 1 is "
                + width
                + " wide, but row "
                + (r + 1)
                + " is "
                + rows.get(r).length
                + "; give every row the same number of characters");
      }
    }
    return rows.toArray(new int[0][]);
  }

  /** A lone argument that starts with {@code @} names a corpus; doubled, it is a plain one. */
  private static byte[] blockText(Input input) {
    String rows = String.join("\n", input.arguments());
    if (input.arguments().size() == 1 && rows.length() > 1 && rows.startsWith("@")) {
      rows = rows.substring(1);
      if (!rows.startsWith("@")) {
        return input.corpus(rows);
      }
    }
    return (rows + "\n").getBytes(UTF_8);
  }

  /** Decodes a text into cells, a line at a time. */
  private static final class Lines {
    private final byte[] text;
    private int at;

    Lines(byte[] text) {
      this.text = text;
    }

    boolean hasNext() {
      return at < text.length;
    }

    int[] next() {
      int end = at;
      while (end < text.length && text[end] != '\n') {
        end++;
      }
      int[] cells = new int[end - at];
      int count = 0;
      while (at < end) {
        int length = Utf8.sequenceLength(text, at, end);
        cells[count++] =
            length == 0
                ? Character.MAX_CODE_POINT + (text[at] & 0xFF)
                : Utf8.codePointAt(text, at, length);
        at += Math.max(1, length);
      }
      at++;
      return count == cells.length ? cells : Arrays.copyOf(cells, count);
    }
  }
}
