package dev.strand.shell.family;

import dev.strand.shell.base.Failure;
import dev.strand.shell.base.Units;
import java.util.Arrays;
import java.util.Random;

/** Draws patterns from a text. The same seed gives the same patterns. */
public final class PatternSampler {
  /** A short pattern over a small alphabet may occur however it is drawn. */
  private static final int TRIES = 8;

  private final byte[] text;
  private final Random random;

  /** How a pattern relates to the text. */
  public enum Kind {
    /** A piece of the text. */
    PRESENT,
    /** Bytes drawn from the text one by one. */
    ABSENT,
    /** A piece of the text with one byte changed. */
    NEAR
  }

  public PatternSampler(WorkloadInput input) {
    text = input.corpus().bytes();
    random = new Random(input.seed());
  }

  public byte[] draw(Kind kind, int length) {
    if (kind == Kind.PRESENT) {
      return piece(length);
    }
    byte[] pattern = altered(kind, length);
    for (int tries = 1; tries < TRIES && occurs(pattern); tries++) {
      pattern = altered(kind, length);
    }
    return pattern;
  }

  /** Like {@link #draw}, without the searches that make sure of an absence. */
  public byte[] drawQuickly(Kind kind, int length) {
    return kind == Kind.PRESENT ? piece(length) : altered(kind, length);
  }

  private byte[] piece(int length) {
    if (length > text.length) {
      throw Failure.usage(
          "cannot sample patterns of "
              + length
              + " bytes from a text of "
              + Units.size(text.length));
    }
    int start = random.nextInt(text.length - length + 1);
    return Arrays.copyOfRange(text, start, start + length);
  }

  private byte[] altered(Kind kind, int length) {
    byte[] pattern = piece(length);
    if (kind == Kind.NEAR) {
      int at = random.nextInt(length);
      pattern[at] = otherThan(pattern[at]);
    } else {
      for (int at = 0; at < length; at++) {
        pattern[at] = text[random.nextInt(text.length)];
      }
    }
    return pattern;
  }

  private byte otherThan(byte original) {
    for (int tries = 0; tries < TRIES * TRIES; tries++) {
      byte other = text[random.nextInt(text.length)];
      if (other != original) {
        return other;
      }
    }
    return (byte) (original ^ 1);
  }

  private boolean occurs(byte[] pattern) {
    for (int at = 0; at <= text.length - pattern.length; at++) {
      if (text[at] == pattern[0]
          && Arrays.equals(text, at, at + pattern.length, pattern, 0, pattern.length)) {
        return true;
      }
    }
    return false;
  }
}
