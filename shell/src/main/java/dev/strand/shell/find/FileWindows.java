package dev.strand.shell.find;

import dev.strand.shell.base.Failure;
import dev.strand.shell.corpus.Bytes;
import dev.strand.shell.corpus.Origin;
import dev.strand.shell.corpus.PlainFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.DoubleConsumer;

/** The windows of a file that needs no conversion. Each thread reads those that it searches. */
final class FileWindows {
  private final PlainFile file;
  private final int size;
  private final int lookahead;
  private final Tally tally;
  private final Deque<byte[]> spare = new ArrayDeque<>();
  private long done;
  private boolean contradicted;

  FileWindows(PlainFile file, int size, int lookahead, Tally tally) {
    this.file = file;
    this.size = size;
    this.lookahead = lookahead;
    this.tally = tally;
  }

  /** Returns the offset from which the file proved to need converting after all, if it did. */
  OptionalLong run(DoubleConsumer progress) {
    long length = file.size() - file.start();
    try (FileChannel channel = FileChannel.open(file.path());
        Pipeline<Optional<Survey>> pipeline = new Pipeline<>(8L * size, this::add, () -> {})) {
      for (long at = 0; at < length; at += size) {
        long offset = at;
        byte[] bytes = spare.isEmpty() ? new byte[Excerpt.MARGIN + size + lookahead] : spare.pop();
        if (!pipeline.add(() -> read(channel, offset, bytes).map(tally::survey), false)) {
          break;
        }
        progress.accept((double) at / length);
      }
      pipeline.drain();
    } catch (IOException e) {
      throw Failure.file("read", file.path(), e);
    }
    return contradicted ? OptionalLong.of(done) : OptionalLong.empty();
  }

  private boolean add(Optional<Survey> survey) {
    contradicted = survey.isEmpty();
    if (contradicted) {
      return false;
    }
    Window window = survey.get().window;
    done = window.base() + window.end();
    spare.push(window.bytes());
    return tally.add(survey.get());
  }

  /** Returns the window at an offset, unless its bytes are not the corpus's. */
  private Optional<Window> read(FileChannel channel, long offset, byte[] bytes) {
    long base = Math.max(0, offset - Excerpt.MARGIN);
    long left = file.size() - file.start() - base;
    int nominal = (int) (offset - base);
    int to = (int) Math.min(left, nominal + size + lookahead);
    try {
      for (ByteBuffer into = ByteBuffer.wrap(bytes, 0, to); into.hasRemaining(); ) {
        if (channel.read(into, file.start() + base + into.position()) < 0) {
          throw new IOException("it became shorter while it was read");
        }
      }
    } catch (IOException e) {
      throw Failure.file("read", file.path(), e);
    }
    int start = Bytes.boundary(bytes, 0, nominal);
    int end = left <= nominal + size ? to : Bytes.boundary(bytes, 0, nominal + size);
    return file.confirms(bytes, start, to == left ? to : Bytes.boundary(bytes, 0, to))
        ? Optional.of(new Window(Origin.NONE, offset == 0, base, bytes, 0, start, end, to))
        : Optional.empty();
  }
}
