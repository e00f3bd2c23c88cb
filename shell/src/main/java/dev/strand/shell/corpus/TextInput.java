package dev.strand.shell.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.strand.api.Exhibit;
import dev.strand.shell.base.Units;
import dev.strand.shell.bytes.BulkInput;
import dev.strand.shell.bytes.Bytes;
import dev.strand.shell.bytes.Lookahead;
import dev.strand.shell.corpus.encoding.Encodings;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One file as UTF-8 with LF line ends and no byte-order marks, or as it is if it is binary.
 *
 * <p>ASCII is the same in UTF-8 and in every code page, so the choice between them waits for the
 * first byte beyond ASCII, however late that comes. For example, a log with a megabyte of ASCII and
 * then "café" in Latin-1 is passed on unchanged up to the é; the encoding is guessed from a sample
 * taken there. The rest of the file is checked against the guess.
 */
final class TextInput extends BulkInput {
  /** How much of the line before the first byte beyond ASCII the guess gets to see. */
  private static final int LEAD_IN = 256;

  private enum Mode {
    BINARY,
    ASCII_SO_FAR,
    CHECKED_UTF_8,
    /** UTF-8 by the user's word, or with a fault that has been reported. */
    UNCHECKED_UTF_8
  }

  private final Lookahead in;
  private final String file;
  private final boolean live;
  private final ReadOptions options;
  private final ReadingLog log;
  private Mode mode = Mode.ASCII_SO_FAR;
  private @Nullable Transcoder transcoder;
  private byte[] chunk;
  private int chunkAt;
  private int chunkEnd;
  private final InputStream text;

  TextInput(Lookahead in, String file, boolean live, ReadOptions options, ReadingLog log)
      throws IOException {
    this.in = in;
    this.file = file;
    this.live = live;
    this.options = options;
    this.log = log;
    chunk = in.buffer;
    begin(in.sample(live));
    text = binary() ? in : new LineInput(new Decoded(), quoted(), log);
  }

  private void begin(byte[] sample) {
    Optional<Charset> marked = Encodings.marked(sample);
    Optional<Charset> given = Optional.ofNullable(options.encoding).map(Encodings::named);
    if (marked.isPresent()) {
      Charset charset = marked.get();
      in.at += Encodings.mark(charset).length;
      log.steps.add(Reading.MARK_DROPPED);
      if (log.form != null) {
        log.form.mark = Encodings.mark(charset);
      }
      if (!options.fallback && !charset.name().startsWith(given.orElse(charset).name())) {
        log.warn(quoted() + " has the byte-order mark of " + charset + ", so is read as that");
      }
      use(charset, false);
      mode = given.isEmpty() ? Mode.CHECKED_UTF_8 : mode;
    } else if (given.isPresent() && !options.fallback) {
      // These names leave the byte order open.
      boolean open = Set.of("UTF-16", "UTF-32").contains(given.get().name());
      use(open ? Encodings.wide(sample, in.ended()).orElse(given.get()) : given.get(), false);
    } else {
      Optional<Charset> wide = Encodings.wide(sample, in.ended());
      if (wide.isPresent()) {
        use(wide.get(), false);
      } else if (Encodings.binary(sample, in.ended())) {
        mode = Mode.BINARY;
        pointOutAppendedUtf16(sample);
      }
    }
  }

  /** Windows PowerShell's {@code >>} appends UTF-16 to a file in any encoding. */
  private void pointOutAppendedUtf16(byte[] sample) {
    int start = Bytes.lineStart(sample, 0, Bytes.textEnd(sample, 0, sample.length));
    byte[] rest = Arrays.copyOfRange(sample, start, Math.min(sample.length, start + LEAD_IN));
    if (start > 0 && rest.length >= 16 && Encodings.wide(rest, false).isPresent()) {
      log.warn(
          String.format(
              "%s is read as binary: it starts as UTF-8 and goes on as UTF-16 at byte %s, where"
                  + " text is missed; save it in one encoding, or keep its bytes with --raw",
              quoted(), Units.count(start)));
    }
  }

  private void use(Charset charset, boolean guessed) {
    mode = Mode.UNCHECKED_UTF_8;
    if (log.form != null) {
      log.form.charset = charset;
    }
    if (!charset.equals(UTF_8)) {
      transcoder = new Transcoder(charset, guessed, quoted(), options.advice, log);
    }
  }

  /** Returns the name of the encoding, as far as it is known by now. */
  String encoding() {
    return transcoder != null ? transcoder.name() : binary() ? Reading.BINARY : Reading.UTF_8;
  }

  boolean binary() {
    return mode == Mode.BINARY;
  }

  boolean transcodes() {
    return transcoder != null;
  }

  /** Returns true if the bytes are taken for UTF-8 only as long as they look like it. */
  boolean checks() {
    return transcoder == null && (mode == Mode.ASCII_SO_FAR || mode == Mode.CHECKED_UTF_8);
  }

  @Override
  public int read(byte[] into, int from, int length) throws IOException {
    return text.read(into, from, length);
  }

  @Override
  public int available() throws IOException {
    return text.available();
  }

  /** The text in UTF-8, with its own line ends. */
  private final class Decoded extends BulkInput {
    @Override
    public int read(byte[] into, int from, int length) throws IOException {
      while (chunkAt == chunkEnd) {
        if (in.at == in.end || !convert()) {
          if (in.ended()) {
            return -1;
          }
          in.fill();
        }
      }
      int count = Math.min(length, chunkEnd - chunkAt);
      System.arraycopy(chunk, chunkAt, into, from, count);
      chunkAt += count;
      return count;
    }

    @Override
    public int available() throws IOException {
      return chunkAt < chunkEnd ? chunkEnd - chunkAt : in.available();
    }
  }

  /** Makes the next chunk; returns false if it takes more input to get any further. */
  private boolean convert() throws IOException {
    int stop = mode == Mode.ASCII_SO_FAR ? asciiEnd() : in.end;
    if (stop == in.at) {
      decide();
      return true;
    }
    int start = in.at;
    if (transcoder != null) {
      chunk = transcoder.convert(in);
      chunkAt = 0;
      chunkEnd = chunk.length;
    } else {
      chunkAt = start;
      chunkEnd = mode == Mode.CHECKED_UTF_8 ? checkedEnd() : stop;
      in.at = chunkEnd;
    }
    return in.at > start;
  }

  private int asciiEnd() {
    int end = Bytes.asciiEnd(in.buffer, in.at, in.end);
    return end == in.end ? end : Bytes.lineStart(in.buffer, Math.max(in.at, end - LEAD_IN), end);
  }

  private void decide() throws IOException {
    byte[] sample = in.sample(live);
    mode = Mode.CHECKED_UTF_8;
    if (Encodings.utf8(sample, in.ended()) || Encodings.binary(sample, in.ended())) {
      return;
    } else if (options.encoding != null) {
      use(Encodings.named(options.encoding), false);
      return;
    }
    Optional<Charset> guess = Encodings.legacy(sample, in.ended(), options.evidence);
    if (guess.isPresent()) {
      use(guess.get(), true);
      long ascii = in.offset(in.at);
      log.warn(
          quoted()
              + (ascii < Lookahead.SAMPLE
                  ? ""
                  : " starts with " + Units.size((double) ascii) + " of ASCII but")
              + " is not UTF-8, and is read as "
              + encoding()
              + "; if that guess is wrong, "
              + options.advice);
    }
  }

  private int checkedEnd() {
    int end = in.ended() ? in.end : Bytes.boundary(in.buffer, in.at, in.end);
    int fault = Bytes.textEnd(in.buffer, in.at, end);
    if (fault < end) {
      mode = Mode.UNCHECKED_UTF_8;
      log.steps.add(Reading.FAULTS_KEPT);
      log.warn(
          quoted()
              + " is read as UTF-8, but has "
              + Exhibit.label(in.buffer[fault])
              + " at byte "
              + Units.count(in.offset(fault))
              + ", so text there may be missed; "
              + options.advice);
    }
    return end;
  }

  /** Notes what was found, once the file has been read as far as it will be. */
  void finish() {
    log.encodings.add(encoding());
  }

  private String quoted() {
    return "'" + file + "'";
  }
}
