package dev.strand.shell.trace;

import org.jspecify.annotations.Nullable;

/** One thing that a watched search did. */
public sealed interface Event {
  /** Where a pattern lies: its index among the patterns, and the text index of its first byte. */
  record Place(int pattern, int at) {}

  /**
   * A read of {@code length} bytes of the text.
   *
   * @param site numbers the instruction that loads one byte; it is {@link #BULK} for a call
   */
  record Read(int from, int length, int site) implements Event {
    static final int BULK = 0;
  }

  /**
   * A test of a text byte against a byte of a pattern.
   *
   * @param read the number of the event that read the text byte
   * @param place null where the other byte came from a field, so that only its value is known
   */
  record Test(int read, int index, byte against, @Nullable Place place) implements Event {}

  /** A match, as it was reported. */
  record Match(int start, int end, int pattern) implements Event {}
}
