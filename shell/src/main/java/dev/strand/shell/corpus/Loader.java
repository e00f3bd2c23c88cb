package dev.strand.shell.corpus;

import dev.strand.shell.base.Failure;
import dev.strand.shell.base.Units;
import dev.strand.shell.bytes.Bytes;
import dev.strand.shell.bytes.HeapCheck;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads a whole source into memory. */
final class Loader {
  /** Small enough that no collector treats a block as a huge object. */
  private static final int BLOCK = 1 << 18;

  /** A plain file is read on all cores, so many blocks between two looks at Ctrl-C. */
  private static final int BLOCKS_A_ROUND = 64;

  private final Source source;
  private final List<byte[]> blocks = new ArrayList<>();
  private final List<Corpus.Part> parts = new ArrayList<>();
  private byte[] block;
  private int used;
  private int length;

  private Loader(Source source) {
    this.source = source;
    long expected = source.expectedBytes();
    if (!HeapCheck.fits(expected)) {
      HeapCheck.require(
          "'" + source.name() + "' (" + Units.size((double) expected) + ")",
          expected,
          source.options.waysOut);
    }
    // A file that needs no conversion fills this exactly, and is never copied.
    block = new byte[(int) expected];
  }

  static Corpus load(Source source) {
    Loader loader = new Loader(source);
    Optional<PlainFile> file = source.plainFile((long) BLOCKS_A_ROUND * BLOCK);
    if (file.isEmpty() || !loader.take(file.get())) {
      source.read(loader::take);
    }
    return loader.corpus();
  }

  /** Reads a file straight into its array; returns false if it needs converting after all. */
  private boolean take(PlainFile file) {
    int size = (int) (file.size() - file.start());
    int count = (size - 1) / BLOCK + 1;
    try (FileChannel channel = FileChannel.open(file.path())) {
      for (int first = 0; first < count; first += BLOCKS_A_ROUND) {
        Failure.throwIfCancelled();
        source.feedback.progress("reading " + source.name(), (double) first / count);
        if (!IntStream.range(first, Math.min(count, first + BLOCKS_A_ROUND))
            .parallel()
            .allMatch(index -> read(file, channel, index * BLOCK, size))) {
          return false;
        }
      }
    } catch (IOException e) {
      throw Failure.file("read", file.path(), e);
    }
    // The code points that lie across two blocks have not been checked yet.
    for (int index = 0; index <= count; index++) {
      int seam = (int) Math.min(size, (long) index * BLOCK);
      if (!file.confirms(
          block, Bytes.boundary(block, 0, seam), Bytes.nextBoundary(block, seam, size))) {
        return false;
      }
    }
    if (file.text()) {
      source.log.encodings.add(Reading.UTF_8);
    }
    used = size;
    length = size;
    parts.add(new Corpus.Part(Origin.NONE, 0, size));
    return true;
  }

  private boolean read(PlainFile file, FileChannel channel, int from, int size) {
    int to = from + Math.min(BLOCK, size - from);
    file.read(channel, from, block, from, to);
    int start = Bytes.nextBoundary(block, from, to);
    return file.confirms(block, start, Bytes.boundary(block, start, to));
  }

  private boolean take(Piece piece) throws IOException {
    if (piece.offset() > length) {
      append((byte) '\n');
    }
    int start = length;
    for (int count = 0; count >= 0; ) {
      if (used == block.length) {
        count = piece.read();
        if (count >= 0) {
          append((byte) count);
        }
      } else {
        count = piece.read(block, used, block.length - used);
        used += Math.max(0, count);
        length += Math.max(0, count);
      }
    }
    parts.add(new Corpus.Part(piece.origin(), start, length));
    return true;
  }

  private void append(byte value) {
    if (used == block.length) {
      String what = "'" + source.name() + "' goes on past " + Units.size(length) + " of text, and";
      HeapCheck.require(what, (long) length + BLOCK, length, source.options.waysOut);
      blocks.add(block);
      block = new byte[BLOCK];
      used = 0;
    }
    block[used++] = value;
    length++;
  }

  private Corpus corpus() {
    byte[] bytes = block;
    if (length != block.length || !blocks.isEmpty()) {
      bytes = new byte[length];
      int at = 0;
      for (byte[] full : blocks) {
        System.arraycopy(full, 0, bytes, at, full.length);
        at += full.length;
      }
      System.arraycopy(block, 0, bytes, at, used);
    }
    Reading reading = source.reading();
    if (reading.cut() && !List.of(Reading.RAW, Reading.BINARY).contains(reading.encoding())) {
      Corpus.Part last = parts.remove(parts.size() - 1);
      int end = Bytes.boundary(bytes, last.start(), last.end());
      parts.add(new Corpus.Part(last.origin(), last.start(), end));
      bytes = end == length ? bytes : Arrays.copyOf(bytes, end);
    }
    return new Corpus(source.name(), bytes, List.copyOf(parts), reading);
  }
}
