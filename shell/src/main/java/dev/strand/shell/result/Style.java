package dev.strand.shell.result;

/** What a stretch of text means; a terminal shows it by colour. */
public enum Style {
  PLAIN,
  STRONG,
  FAINT,
  MATCH,
  GOOD,
  WARNING,
  BAD
}
