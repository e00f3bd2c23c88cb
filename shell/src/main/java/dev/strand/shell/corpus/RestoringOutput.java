package dev.strand.shell.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.strand.shell.base.Failure;
import dev.strand.shell.bytes.Bytes;
import dev.strand.shell.corpus.encoding.Encodings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Undoes what reading did to a file: it takes UTF-8 with LF line ends, and writes that with the
 * file's encoding, byte-order mark and line ends.
 *
 * <p>Those are learnt as the file is read, which is always ahead of what is written. An encoding
 * may show late, but then the text before it was ASCII, and so is the same in either.
 */
public final class RestoringOutput extends OutputStream {
  private final Source source;
  private final FileForm form;
  private final OutputStream out;

  /** The bytes that are yet to be written; between calls, at most the start of a character. */
  private final ByteArrayOutputStream pending = new ByteArrayOutputStream();

  private @Nullable Writer encoder;
  private boolean begun;
  private boolean wroteUtf8;

  /** Must be made before the source is read. It does not close {@code out}. */
  public RestoringOutput(Source source, OutputStream out) {
    this.source = source;
    this.out = out;
    form = new FileForm();
    source.log.form = form;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int from, int length) throws IOException {
    int to = from + length;
    int at = from;
    if (!form.firstLineEnd().equals("\n")) {
      byte[] lineEnd = form.firstLineEnd().getBytes(UTF_8);
      for (int lf; (lf = Bytes.indexOf(bytes, at, to, '\n')) < to; at = lf + 1) {
        pending.write(bytes, at, lf - at);
        pending.writeBytes(lineEnd);
      }
    }
    pending.write(bytes, at, to - at);
    drain(false);
  }

  @Override
  public void flush() throws IOException {
    (encoder != null ? encoder : out).flush();
  }

  /** Ends the text, and returns what could not be restored, each in a few words. */
  public List<String> finish() throws IOException {
    drain(true);
    if (encoder != null) {
      encoder.close();
    }
    Reading reading = source.reading();
    List<String> changes = new ArrayList<>();
    if (source.items.get(0) instanceof Source.Loaded) {
      changes.addAll(reading.steps());
      changes.remove(Reading.FAULTS_KEPT);
      if (!List.of(Reading.UTF_8, Reading.BINARY, Reading.RAW).contains(reading.encoding())) {
        changes.add(reading.encoding() + " made UTF-8");
      }
    } else {
      reading.steps().stream().filter(s -> s.startsWith(Reading.UNPACKED)).forEach(changes::add);
    }
    if (!form.charset.canEncode()) {
      changes.add(reading.encoding() + " made UTF-8");
    }
    if (form.lineEnds.size() > 1) {
      String first = form.firstLineEnd().replace("\r", "CR").replace("\n", "LF");
      changes.add("mixed line ends made " + first + ", which --raw avoids");
    }
    if (form.innerMarks) {
      changes.add("byte-order marks inside it dropped, which --raw avoids");
    }
    if (reading.cut()) {
      changes.add("cut by --limit");
    }
    return changes;
  }

  private void drain(boolean last) throws IOException {
    if (!begun) {
      begun = true;
      out.write(form.mark);
    }
    byte[] bytes = pending.toByteArray();
    pending.reset();
    if (form.charset.equals(UTF_8) || !form.charset.canEncode()) {
      wroteUtf8 = wroteUtf8 || Bytes.asciiEnd(bytes, 0, bytes.length) < bytes.length;
      out.write(bytes);
      return;
    }
    int whole = last ? bytes.length : Bytes.boundary(bytes, 0, bytes.length);
    pending.write(bytes, whole, bytes.length - whole);
    try {
      encoder().append(UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes, 0, whole)));
    } catch (CharacterCodingException e) {
      throw Failure.usage(
          "the replaced text cannot be written in %s, the encoding of '%s'; convert it to UTF-8"
              .formatted(Encodings.name(form.charset), source.label()),
          e);
    }
  }

  private Writer encoder() {
    if (wroteUtf8) {
      throw Failure.usage(
          "'%s' proves to be in %s after a replacement was written as UTF-8; name its --encoding"
              .formatted(source.label(), Encodings.name(form.charset)));
    } else if (encoder == null) {
      encoder = new OutputStreamWriter(new KeptOpen(), form.charset.newEncoder());
    }
    return encoder;
  }

  /** Only closing a writer ends the shift state of an encoding such as ISO-2022-JP. */
  private final class KeptOpen extends OutputStream {
    @Override
    public void write(int value) throws IOException {
      out.write(value);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
      out.write(bytes, from, length);
    }

    @Override
    public void flush() throws IOException {
      out.flush();
    }
  }
}
