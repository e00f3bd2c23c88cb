package dev.strand.regex.syntax;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Parses whatever stands for one code point: a character, an escape or a class. */
final class ClassParser {
  private final Cursor cursor;

  /** Folding outside ASCII walks a table, and a long expression repeats its letters. */
  private final Map<CodePointSet, CodePointSet> folded = new HashMap<>();

  private final Map<String, @Nullable CodePointSet> properties = new HashMap<>();

  /** Those in force for what is being parsed. */
  private int flags;

  ClassParser(Cursor cursor) {
    this.cursor = cursor;
  }

  CodePointSet parse(int inForce) {
    flags = inForce;
    boolean anyCase = (flags & Flags.ANY_CASE) != 0;
    if (cursor.sees("[")) {
      return bracketed(anyCase);
    }
    CodePointSet named = escapedClass(anyCase);
    return named != null ? named : literal(character(), anyCase);
  }

  CodePointSet literal(int codePoint, boolean anyCase) {
    return finish(CodePointSet.of(codePoint), anyCase, false);
  }

  /** Folds before it negates, so that {@code (?i)[^a]} matches neither a nor A. */
  private CodePointSet finish(CodePointSet set, boolean anyCase, boolean negated) {
    CodePointSet cased = anyCase ? folded.computeIfAbsent(set, CaseFolding::close) : set;
    return negated ? cased.complement() : cased;
  }

  private CodePointSet bracketed(boolean anyCase) {
    int open = cursor.position();
    cursor.next();
    boolean negated = cursor.take("^");
    CodePointSet.Builder members = new CodePointSet.Builder();
    // The first member may be a bare ']'.
    cursor.skipSpacing(flags);
    do {
      if (cursor.peek() == Cursor.END) {
        throw cursor.error(open, "missing ] to close this class");
      }
      CodePointSet named = cursor.sees("[:") ? posixClass(anyCase) : escapedClass(anyCase);
      members.add(named != null ? named : range());
      cursor.skipSpacing(flags);
    } while (!cursor.take("]"));
    return finish(members.build(), anyCase, negated);
  }

  private CodePointSet range() {
    int start = cursor.position();
    int first = character();
    cursor.skipSpacing(flags);
    int dash = cursor.position();
    boolean dashed = cursor.take("-");
    cursor.skipSpacing(flags);
    if (!dashed || cursor.sees("]") || cursor.peek() == Cursor.END) {
      cursor.moveTo(dash);
      return CodePointSet.of(first);
    }
    if (escapedClass(false) != null) {
      throw cursor.error(start, "range '" + cursor.since(start) + "' ends in a class; write \\-");
    }
    int last = character();
    if (last < first) {
      throw cursor.error(start, "range '" + cursor.since(start) + "' runs backwards");
    }
    return CodePointSet.range(first, last);
  }

  private @Nullable CodePointSet posixClass(boolean anyCase) {
    int start = cursor.position();
    cursor.take("[:");
    boolean negated = cursor.take("^");
    int nameStart = cursor.position();
    while (cursor.peek() != Cursor.END && "[:]".indexOf(cursor.peek()) < 0) {
      cursor.next();
    }
    String name = cursor.since(nameStart);
    if (!cursor.take(":]")) {
      cursor.moveTo(start);
      return null;
    }
    CodePointSet set = NamedClasses.posix(name);
    if (set == null) {
      throw cursor.error(start, "unknown POSIX class '" + cursor.since(start) + "'");
    }
    return finish(set, anyCase, negated);
  }

  private @Nullable CodePointSet escapedClass(boolean anyCase) {
    int start = cursor.position();
    if (!cursor.take("\\")) {
      return null;
    }
    int letter = cursor.next();
    if (letter == 'p' || letter == 'P') {
      return unicodeClass(start, anyCase, letter == 'P');
    }
    CodePointSet set = NamedClasses.perl(letter, (flags & Flags.UNICODE) != 0);
    if (set == null) {
      cursor.moveTo(start);
      return null;
    }
    return finish(set, anyCase, Character.isUpperCase(letter));
  }

  private CodePointSet unicodeClass(int start, boolean anyCase, boolean negated) {
    boolean braced = cursor.take("{");
    boolean inverted = braced && cursor.take("^");
    int nameStart = cursor.position();
    if (braced) {
      while (cursor.peek() != '}' && cursor.peek() != Cursor.END) {
        cursor.next();
      }
    } else {
      cursor.next();
    }
    String name = cursor.since(nameStart);
    if (braced && !cursor.take("}")) {
      throw cursor.error(start, "missing } to close this Unicode class");
    }
    CodePointSet set = properties.computeIfAbsent(name, UnicodeProperties::named);
    if (set == null) {
      throw cursor.error(
          start,
          "unknown Unicode class '"
              + cursor.since(start)
              + "'; name a category, script or property: \\p{Lu}, \\p{Greek}, \\p{Alphabetic}");
    }
    return finish(set, anyCase, negated != inverted);
  }

  private int character() {
    int start = cursor.position();
    if (!cursor.take("\\")) {
      return cursor.next();
    }
    if (cursor.peekDigit(10) >= 0) {
      return octal(start);
    }
    int letter = cursor.next();
    return switch (letter) {
      case Cursor.END -> throw cursor.error(start, "trailing backslash; write \\\\ to match one");
      case 'a' -> 0x07;
      case 'f' -> '\f';
      case 'n' -> '\n';
      case 'r' -> '\r';
      case 't' -> '\t';
      case 'v' -> 0x0B;
      case 'x' -> hexadecimal(start);
      default -> {
        if (letter >= 0x80 || Character.isLetter(letter)) {
          throw cursor.error(start, "unknown escape '" + cursor.since(start) + "'" + hint(letter));
        }
        yield letter;
      }
    };
  }

  /** Says how to write what an escape means in other dialects. */
  private static String hint(int letter) {
    return switch (letter) {
      case 'u', 'U' -> "; write a code point as \\x{20AC}";
      case 'Z' -> "; the end of the text is \\z";
      case 'h' -> "; a space or tab is [[:blank:]]";
      case 'R' -> "; a line break is \\r?\\n";
      case 'e' -> "; the escape character is \\x1B";
      case 'C' -> "; matches are whole code points, so use (?s:.)";
      default -> "";
    };
  }

  private int octal(int start) {
    int value = cursor.takeNumber(8, 3);
    if (cursor.position() - start < 3 && value != 0) {
      cursor.moveTo(start + 2);
      throw cursor.error(start, "unknown escape '" + cursor.since(start) + "'");
    }
    return value;
  }

  private int hexadecimal(int start) {
    boolean braced = cursor.take("{");
    int value = cursor.takeNumber(16, braced ? Integer.MAX_VALUE : 2);
    boolean closed = braced ? cursor.take("}") : cursor.position() - start == 4;
    if (!closed || value < 0 || value > Character.MAX_CODE_POINT) {
      throw cursor.error(start, "bad hexadecimal escape; write \\x7F, or up to \\x{10FFFF}");
    }
    return value;
  }
}
