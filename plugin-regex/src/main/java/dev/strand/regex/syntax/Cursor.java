package dev.strand.regex.syntax;

import dev.strand.api.DeclinedException;
import java.util.regex.PatternSyntaxException;

/** A place in the text of an expression, and the errors that point to one. */
final class Cursor {
  static final int END = -1;

  private final String regex;
  private int at;

  Cursor(String regex) {
    this.regex = regex;
  }

  int position() {
    return at;
  }

  void moveTo(int position) {
    at = position;
  }

  /** Returns the next code point, or {@link #END}. */
  int peek() {
    return at < regex.length() ? regex.codePointAt(at) : END;
  }

  /** Takes the next code point, or returns {@link #END}. */
  int next() {
    int next = peek();
    at += next == END ? 0 : Character.charCount(next);
    return next;
  }

  boolean sees(String expected) {
    return regex.startsWith(expected, at);
  }

  boolean take(String expected) {
    boolean seen = sees(expected);
    at += seen ? expected.length() : 0;
    return seen;
  }

  /** Moves past white space and comments, if the flags say that they do not count. */
  void skipSpacing(int flags) {
    boolean inComment = false;
    while ((flags & Flags.FREE_SPACING) != 0 && at < regex.length()) {
      char next = regex.charAt(at);
      inComment = next == '#' || (inComment && next != '\n');
      if (!inComment && next != ' ' && (next < '\t' || next > '\r')) {
        return;
      }
      at++;
    }
  }

  /** Takes ASCII letters, digits and underscores. */
  String takeWord() {
    int start = at;
    while (NamedClasses.WORD.contains(peek())) {
      at++;
    }
    return since(start);
  }

  /** Returns the value of the next character as an ASCII digit, or -1. */
  int peekDigit(int radix) {
    return peek() < 0x80 ? Character.digit(peek(), radix) : -1;
  }

  /** Takes up to {@code most} digits. Returns -1 for none; a huge value stays huge. */
  int takeNumber(int radix, int most) {
    int value = -1;
    for (int taken = 0; taken < most && peekDigit(radix) >= 0; taken++) {
      value = Math.min(Math.max(value, 0) * radix + peekDigit(radix), 1 << 24);
      at++;
    }
    return value;
  }

  String since(int start) {
    return regex.substring(start, at);
  }

  PatternSyntaxException error(int place, String description) {
    return new PatternSyntaxException(description, regex, place);
  }

  /** Refuses the construct that runs from {@code start} to here. */
  DeclinedException needsBacktracking(int start, String construct) {
    return new DeclinedException(
        construct + " '" + since(start) + "' needs a backtracking engine; use -a jdk-regex");
  }
}
