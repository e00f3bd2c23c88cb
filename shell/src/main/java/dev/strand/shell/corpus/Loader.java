package dev.strand.shell.corpus;

import dev.strand.shell.base.Units;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads a whole source into memory. */
final class Loader {
  /** Small enough that no collector treats a block as a huge object. */
  private static final int BLOCK = 1 << 18;

  private final Source source;
  private final List<byte[]> blocks = new ArrayList<>();
  private final List<Corpus.Part> parts = new ArrayList<>();
  private byte[] block;
  private int used;
  private int length;

  private Loader(Source source) {
    this.source = source;
    long expected = Math.min(source.size(), source.options.limitBytes());
    Memory.require(
        "'" + source.name() + "' (" + Units.size((double) expected) + ")",
        expected,
        source.options.waysOut);
    // A file that needs no conversion fills this exactly, and is never copied.
    block = new byte[(int) expected];
  }

  static Corpus load(Source source) {
    Loader loader = new Loader(source);
    source.read(loader::take);
    return loader.corpus();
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
      Memory.require(what, (long) length + BLOCK, length, source.options.waysOut);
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
