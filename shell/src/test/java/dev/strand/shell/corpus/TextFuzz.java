package dev.strand.shell.corpus;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.strand.shell.base.Failure;
import dev.strand.shell.bytes.Lookahead;
import dev.strand.shell.corpus.encoding.Encodings;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** A target for Jazzer. An input is a file, of less than 64 KiB, in any encoding. */
public final class TextFuzz {
  private static final String MARK = new String("\uFEFF".getBytes(UTF_8), ISO_8859_1);

  private TextFuzz() {}

  /** Fails unless the file is refused properly, or read as regular expressions would convert it. */
  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    for (int step : new int[] {1, 3, Lookahead.SAMPLE}) {
      check(Arrays.equals(lines(input, step), expectedLines(input)), "lines differ");
    }
    try {
      ReadingLog log = new ReadingLog(message -> {}, () -> {});
      TextInput text =
          new TextInput(new Lookahead(slow(input, 5)), "f", false, new ReadOptions(), log);
      byte[] read = text.readAllBytes();
      if (text.binary()) {
        check(Arrays.equals(read, input), "binary data changed");
      } else {
        String encoding = text.encoding();
        // The JDK's decoders of UTF-32 drop a first mark themselves, which comes to the same.
        byte[] decoded =
            encoding.equals(Reading.UTF_8)
                ? input
                : new String(input, Encodings.named(encoding)).getBytes(UTF_8);
        check(Arrays.equals(read, expectedLines(decoded)), "text differs in " + encoding);
      }
    } catch (Failure refused) {
      check(String.valueOf(refused.getMessage()).contains("at byte"), "no place");
    }
  }

  static byte[] lines(byte[] input, int step) throws IOException {
    ReadingLog log = new ReadingLog(message -> {}, () -> {});
    return new LineInput(slow(input, step), "f", log).readAllBytes();
  }

  static byte[] expectedLines(byte[] input) {
    String text = new String(input, ISO_8859_1);
    text = text.contains("\n") ? text.replaceAll("\r?\r\n", "\n") : text.replace('\r', '\n');
    return text.replaceAll("(?<![^\n])(?:" + MARK + ")++", "").getBytes(ISO_8859_1);
  }

  /** Returns a stream that gives at most so many bytes a read. */
  static InputStream slow(byte[] bytes, int step) {
    return new ByteArrayInputStream(bytes) {
      @Override
      public synchronized int read(byte[] into, int from, int length) {
        return super.read(into, from, Math.min(step, length));
      }
    };
  }

  static void check(boolean holds, String fault) {
    if (!holds) {
      throw new AssertionError(fault);
    }
  }
}
