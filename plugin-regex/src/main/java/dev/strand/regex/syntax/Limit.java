package dev.strand.regex.syntax;

import dev.strand.api.DeclinedException;
import java.util.Locale;

/** The limits past which an expression is declined, so that time and memory stay bounded. */
public enum Limit {
  NESTING(1_000, "nesting depth", "groups", "remove parentheses that are not needed"),
  STATES(2_000_000, "program size", "states", "use smaller counts or fewer alternatives"),
  TRANSITIONS(4_000_000, "program size", "transitions", "use smaller counts or smaller classes"),
  CAPTURES(1 << 25, "capture size", "groups times states", "write (?:...) for unwanted groups");

  final int most;
  private final String subject;
  private final String unit;
  private final String advice;

  Limit(int most, String subject, String unit, String advice) {
    this.most = most;
    this.subject = subject;
    this.unit = unit;
    this.advice = advice;
  }

  public void check(long amount) {
    if (amount > most) {
      throw new DeclinedException(
          String.format(
              Locale.ROOT, "the %s is past the limit of %d %s; %s", subject, most, unit, advice));
    }
  }
}
