package dev.strand.shell.command.corpora;

import dev.strand.shell.bytes.Bytes;
import dev.strand.shell.bytes.Lookahead;
import dev.strand.shell.corpus.Piece;
import dev.strand.shell.corpus.Source;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** What one pass over a text of any length tells. */
public final class Statistics {
  private final long[] counts = new long[256];
  private long parts;
  private long lines;
  private long longestLine;
  private long characters;

  private Statistics() {}

  public static Statistics of(Source source) {
    Statistics statistics = new Statistics();
    byte[] buffer = new byte[Lookahead.SAMPLE];
    source.read(piece -> statistics.add(piece, buffer));
    return statistics;
  }

  private boolean add(Piece piece, byte[] buffer) throws IOException {
    long line = 0;
    int held = 0;
    for (int read; (read = piece.read(buffer, held, buffer.length - held)) >= 0; ) {
      int end = held + read;
      for (int at = held; at < end; at++) {
        counts[buffer[at] & 0xFF]++;
        line = buffer[at] == '\n' ? 0 : line + 1;
        longestLine = Math.max(longestLine, line);
      }
      // A character that this read has cut is counted with the next.
      int whole = Bytes.boundary(buffer, 0, end);
      characters += Bytes.codePoints(buffer, 0, whole);
      held = end - whole;
      System.arraycopy(buffer, whole, buffer, 0, held);
    }
    characters += held;
    lines += line > 0 ? 1 : 0;
    parts++;
    return true;
  }

  /** Returns the number of files or records. */
  public long parts() {
    return parts;
  }

  public long bytes() {
    return Arrays.stream(counts).sum();
  }

  /** Counts code points, and one for each byte that is not UTF-8. */
  public long characters() {
    return characters;
  }

  public long lines() {
    return lines + counts['\n'];
  }

  /** Returns the bytes in the longest line, without its end. */
  public long longestLine() {
    return longestLine;
  }

  public long count(int symbol) {
    return counts[symbol];
  }

  /** Returns the byte values that occur, the commonest first. */
  public List<Integer> symbols() {
    return IntStream.range(0, counts.length)
        .filter(symbol -> counts[symbol] > 0)
        .boxed()
        .sorted(Comparator.comparingLong(symbol -> -counts[symbol]))
        .toList();
  }

  /** Returns the bits a byte that a code for single bytes needs at least. */
  public double entropy() {
    double total = (double) bytes();
    return Arrays.stream(counts)
        .filter(count -> count > 0)
        .mapToDouble(count -> count / total * Math.log(total / count) / Math.log(2))
        .sum();
  }
}
