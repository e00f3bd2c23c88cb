package dev.strand.shell.base;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Predicate;

/**
 * The content of compressed members in a row, as {@code cat}, bgzip and pbzip2 make them.
 *
 * <p>What follows a member is another if it looks like one, even a cut or damaged one. Otherwise it
 * is ignored: silently if it is padding of zeros, and else with a call of {@code onTrailing}.
 * Closing this leaves the source open.
 */
public final class Concatenated extends InputStream {
  private static final int HEAD = 10;

  /** Opens one member; it must read no further than that member's end, nor close the source. */
  @FunctionalInterface
  public interface Decoder {
    InputStream open(BufferedInputStream in) throws IOException;
  }

  private final BufferedInputStream in;
  private final Decoder decoder;
  private final Predicate<byte[]> startsMember;
  private final Runnable onTrailing;
  private InputStream member;
  private boolean ended;

  /** {@code startsMember} is given from one to ten bytes. */
  public Concatenated(
      InputStream source, Decoder decoder, Predicate<byte[]> startsMember, Runnable onTrailing)
      throws IOException {
    in =
        new BufferedInputStream(source, 1 << 16) {
          @Override
          public void close() {}
        };
    this.decoder = decoder;
    this.startsMember = startsMember;
    this.onTrailing = onTrailing;
    member = decoder.open(in);
  }

  public static Concatenated gzip(InputStream source, Runnable onTrailing) throws IOException {
    return new Concatenated(source, GzipMember::new, Concatenated::startsGzip, onTrailing);
  }

  /** Like gzip, takes any lone byte but zero for a cut member. */
  private static boolean startsGzip(byte[] head) {
    return head.length == 1 ? head[0] != 0 : matching(head, "\037\213\010") >= 2;
  }

  /** Counts the places where the head has the signature's byte. */
  public static int matching(byte[] head, String signature) {
    int count = 0;
    for (int i = 0; i < Math.min(head.length, signature.length()); i++) {
      count += head[i] == (byte) signature.charAt(i) ? 1 : 0;
    }
    return count;
  }

  /** Reads a stream to its end, and returns true if it held only zeros. */
  public static boolean onlyPadding(InputStream rest) throws IOException {
    byte[] buffer = new byte[1 << 13];
    int bits = 0;
    for (int count; (count = rest.read(buffer)) >= 0; ) {
      Failure.throwIfCancelled();
      for (int i = 0; i < count; i++) {
        bits |= buffer[i];
      }
    }
    return bits == 0;
  }

  /** Words the warning for a file whose last bytes are ignored. */
  public static String trailingWarning(String file) {
    return "'" + file + "' has trailing bytes after the end of its packed data; they are ignored";
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] into, int from, int length) throws IOException {
    while (!ended) {
      int count = member.read(into, from, length);
      if (count >= 0) {
        return count;
      }
      member.close();
      in.mark(HEAD);
      byte[] head = in.readNBytes(HEAD);
      in.reset();
      ended = head.length == 0 || !startsMember.test(head);
      if (!ended) {
        member = decoder.open(in);
      } else if (head.length > 0 && !onlyPadding(in)) {
        onTrailing.run();
      }
    }
    return -1;
  }

  @Override
  public void close() throws IOException {
    member.close();
  }
}
