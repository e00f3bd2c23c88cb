package dev.strand.shell.corpus;

import dev.strand.shell.bytes.Bytes;
import java.util.List;

/**
 * A text in memory. Nobody changes its bytes.
 *
 * @param parts the files or records that it was made of, in order; one that lacks a final LF is
 *     parted from the next by an LF that belongs to neither
 */
public record Corpus(String name, byte[] bytes, List<Part> parts, Reading reading) {
  /** One file or record, which is {@code bytes[start, end)}. No match spans two. */
  public record Part(Origin origin, int start, int end) {}

  /** A corpus of one piece. */
  public Corpus(String name, byte[] bytes) {
    this(name, bytes, List.of(new Part(Origin.NONE, 0, bytes.length)), Reading.PLAIN);
  }

  /** Returns a corpus that output marks as made up. */
  public static Corpus generated(String name, byte[] bytes) {
    Reading reading = new Reading(List.of(), List.of(), true, false);
    return new Corpus(name, bytes, List.of(new Part(Origin.NONE, 0, bytes.length)), reading);
  }

  /** Returns true if Strand made the text up. */
  public boolean generated() {
    return reading.generated();
  }

  /** Returns the name for output. */
  public String label() {
    return reading.label(name);
  }

  public Corpus named(String newName) {
    return new Corpus(newName, bytes, parts, reading);
  }

  public int lineCount() {
    boolean unfinished = bytes.length > 0 && bytes[bytes.length - 1] != '\n';
    return Bytes.count(bytes, 0, bytes.length, '\n') + (unfinished ? 1 : 0);
  }

  /** Returns the lines, without their line ends. */
  public byte[][] lines() {
    return KeySplitter.split(this, "line", KeySplitter::lines);
  }

  /** Returns the words, in order. */
  public byte[][] words() {
    return KeySplitter.split(this, "word", KeySplitter::words);
  }
}
