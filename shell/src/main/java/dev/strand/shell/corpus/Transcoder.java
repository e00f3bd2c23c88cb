package dev.strand.shell.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.strand.api.Exhibit;
import dev.strand.api.Utf8;
import dev.strand.shell.base.Failure;
import dev.strand.shell.base.Units;
import dev.strand.shell.bytes.Bytes;
import dev.strand.shell.bytes.Lookahead;
import dev.strand.shell.corpus.encoding.Encodings;
import dev.strand.shell.corpus.encoding.Plausibility;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/**
 * Converts another encoding to UTF-8. It replaces nothing: a byte that does not fit is an error.
 */
final class Transcoder {
  /** So many UTF-8 sequences with no fault between them are no accident. */
  private static final int MIN_UTF8_RUN = 12;

  /** A chunk that gains fewer bytes by conversion has too little beyond ASCII to be judged. */
  private static final int MIN_GROWTH = 64;

  /** A line of so many bytes of ASCII, with no zero, is no part of a text in UTF-16. */
  private static final int MIN_ASCII_LINE = 24;

  private final CharsetDecoder decoder;
  private final CharBuffer chars;
  private final String file;
  private final String advice;
  private final ReadingLog log;
  private final boolean wide;
  private boolean onTrial;

  /**
   * Whether earlier text looked like writing. Only then does implausible text point to a change of
   * encoding.
   */
  private boolean wasWriting;

  /**
   * A guessed encoding and UTF-16 decode nearly any bytes, so their output is checked all along for
   * signs of another encoding.
   */
  Transcoder(Charset charset, boolean guessed, String file, String advice, ReadingLog log) {
    decoder = charset.newDecoder();
    chars = CharBuffer.allocate(Lookahead.SAMPLE);
    wide = charset.name().startsWith("UTF-16");
    onTrial = guessed || wide;
    this.file = file;
    this.advice = advice;
    this.log = log;
  }

  String name() {
    return Encodings.name(decoder.charset());
  }

  /** Consumes the whole characters that are in the buffer. */
  byte[] convert(Lookahead in) {
    int start = in.at;
    ByteBuffer bytes = ByteBuffer.wrap(in.buffer, start, in.end - start);
    CoderResult result = decoder.decode(bytes, chars.clear(), in.ended());
    in.at = bytes.position();
    if (result.isError()) {
      String fault =
          in.ended() && in.at + result.length() == in.end
              ? "it ends inside a character, at byte "
              : "it has " + Exhibit.label(in.buffer[in.at]) + ", which does not fit, at byte ";
      throw Failure.usage(contradiction(fault, in.offset(in.at)));
    }
    String text = chars.flip().toString();
    byte[] converted = text.getBytes(UTF_8);
    if (onTrial && wide) {
      int other = otherFile(in.buffer, start, in.at);
      if (other >= 0) {
        doubt("it goes on in another encoding near byte ", in.offset(other));
      }
    } else if (onTrial) {
      int utf8 = utf8Run(in.buffer, start, in.at);
      if (utf8 >= 0) {
        doubt("it looks like UTF-8 at byte ", in.offset(utf8));
      } else if (converted.length - text.length() > MIN_GROWTH) {
        boolean writing = Plausibility.writing(text) || Plausibility.halfWidthKana(text);
        if (wasWriting && !writing) {
          doubt("it looks like something else after byte ", in.offset(start));
        }
        wasWriting = writing;
      } else {
        wasWriting = true;
      }
    }
    return converted;
  }

  private void doubt(String reason, long offset) {
    onTrial = false;
    log.warn(contradiction(reason, offset));
  }

  private String contradiction(String reason, long offset) {
    return file + " is read as " + name() + ", but " + reason + Units.count(offset) + "; " + advice;
  }

  /**
   * Returns where UTF-16 has the mark of UTF-8 or of the other byte order at the start of a line,
   * or a line of ASCII, as when another file was appended; or -1.
   */
  private int otherFile(byte[] text, int from, int to) {
    boolean little = decoder.charset().name().endsWith("LE");
    for (int lf = Bytes.indexOf(text, from, to, '\n');
        lf < to;
        lf = Bytes.indexOf(text, lf + 1, to, '\n')) {
      int next = lf + (little ? 2 : 1);
      if (next + 1 < to && (next - from) % 2 == 0 && text[little ? lf + 1 : lf - 1] == 0) {
        boolean swapped =
            text[little ? next : next + 1] == (byte) 0xFE
                && text[little ? next + 1 : next] == (byte) 0xFF;
        if (swapped || Bytes.isMark(text, next, to)) {
          return next;
        }
      } else if (lf - from >= MIN_ASCII_LINE && asciiWords(text, lf - MIN_ASCII_LINE, lf)) {
        return lf - MIN_ASCII_LINE;
      }
    }
    return -1;
  }

  private static boolean asciiWords(byte[] text, int from, int to) {
    return Bytes.asciiEnd(text, from, to) == to
        && Bytes.indexOf(text, from, to, ' ') < to
        && Plausibility.ascii(new String(text, from, to - from, UTF_8)) == to - from;
  }

  /** Returns an index inside a stretch that is plainly UTF-8, or -1. */
  private static int utf8Run(byte[] text, int from, int to) {
    int run = 0;
    for (int at = from; at < to; ) {
      int length = Utf8.sequenceLength(text, at, to);
      run = length == 0 ? 0 : run + Math.min(1, length - 1);
      if (run == MIN_UTF8_RUN
          || (at > from && text[at - 1] == '\n' && Bytes.isMark(text, at, to))) {
        return at;
      }
      at += Math.max(1, length);
    }
    return -1;
  }
}
