package dev.strand.shell.family;

/** A quantity that a comparison can vary. */
public enum Sweep {
  /** The bytes in a pattern or a key. */
  LENGTH,
  /** The symbols of a random text, which takes the corpus's place. */
  ALPHABET,
  /** The bytes in the text. */
  SIZE,
  /** The number of patterns. */
  PATTERNS
}
