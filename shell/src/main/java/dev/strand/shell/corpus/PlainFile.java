package dev.strand.shell.corpus;

import dev.strand.shell.base.Failure;
import dev.strand.shell.bytes.Bytes;
import dev.strand.shell.bytes.Lookahead;
import dev.strand.shell.corpus.archive.Packing;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A file whose bytes in {@code [start, size)} need no decoding, so that threads can each read their
 * own range.
 *
 * @param text true if the corpus may differ from the file in its line ends and marks
 * @param guessed true if that holds only as long as every stretch passes {@link #confirms}
 */
public record PlainFile(Path path, long start, long size, boolean text, boolean guessed) {
  static Optional<PlainFile> of(Source.OnDisk file, Source source) {
    Path path = file.path();
    if (source.options.raw) {
      source.log.encodings.add(Reading.RAW);
      return Optional.of(new PlainFile(path, 0, file.size(), false, false));
    }
    try (InputStream stream = Files.newInputStream(path)) {
      Lookahead in = new Lookahead(stream);
      byte[] sample = in.sample(false);
      if (Packing.of(path.toString(), sample).isPresent()) {
        return Optional.empty();
      }
      TextInput text = new TextInput(in, path.toString(), false, source.options, source.log);
      if (text.transcodes()) {
        return Optional.empty();
      }
      SourceReader.advise(path.toString(), sample, source);
      if (text.binary()) {
        text.finish();
      }
      return Optional.of(
          new PlainFile(path, in.offset(in.at), file.size(), !text.binary(), text.checks()));
    } catch (IOException e) {
      throw Failure.file("read", path, e);
    }
  }

  /** Fills {@code bytes[from, to)} with what stands at an offset in the corpus. */
  public void read(FileChannel channel, long offset, byte[] bytes, int from, int to) {
    try {
      for (ByteBuffer into = ByteBuffer.wrap(bytes, from, to - from); into.hasRemaining(); ) {
        if (channel.read(into, start + offset + into.position() - from) < 0) {
          throw new IOException("it became shorter while it was read");
        }
      }
    } catch (IOException e) {
      Failure.throwIfCancelled();
      throw Failure.file("read", path, e);
    }
  }

  /** Returns false if a stretch, cut between code points, contradicts the guess. */
  public boolean confirms(byte[] bytes, int from, int to) {
    return guessed
        ? Bytes.textEnd(bytes, from, to, true) == to
        : !text
            || (Bytes.indexOf(bytes, from, to, '\r') == to
                && Bytes.indexOfMark(bytes, from, to) == to);
  }
}
