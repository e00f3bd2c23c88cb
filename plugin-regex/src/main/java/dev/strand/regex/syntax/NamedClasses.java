package dev.strand.regex.syntax;

import org.jspecify.annotations.Nullable;

/** Perl's and POSIX's classes. */
final class NamedClasses {
  static final CodePointSet WORD = CodePointSet.ranges("09AZ__az");

  private NamedClasses() {}

  /** Returns the class of {@code \d}, {@code \s} or {@code \w}, given its letter in either case. */
  static @Nullable CodePointSet perl(int letter, boolean unicode) {
    return switch (letter) {
      case 'd', 'D' -> unicode ? UnicodeProperties.digit() : CodePointSet.ranges("09");
      case 's', 'S' -> unicode ? UnicodeProperties.whiteSpace() : CodePointSet.ranges("\t\n\f\r  ");
      case 'w', 'W' -> unicode ? UnicodeProperties.word() : WORD;
      default -> null;
    };
  }

  static @Nullable CodePointSet posix(String name) {
    return switch (name) {
      case "alnum" -> CodePointSet.ranges("09AZaz");
      case "alpha" -> CodePointSet.ranges("AZaz");
      case "ascii" -> CodePointSet.range(0, 0x7F);
      case "blank" -> CodePointSet.ranges("\t\t  ");
      case "cntrl" -> CodePointSet.range(0, 0x1F).union(CodePointSet.of(0x7F));
      case "digit" -> CodePointSet.ranges("09");
      case "graph" -> CodePointSet.ranges("!~");
      case "lower" -> CodePointSet.ranges("az");
      case "print" -> CodePointSet.ranges(" ~");
      case "punct" -> CodePointSet.ranges("!/:@[`{~");
      case "space" -> CodePointSet.ranges("\t\r  ");
      case "upper" -> CodePointSet.ranges("AZ");
      case "word" -> WORD;
      case "xdigit" -> CodePointSet.ranges("09AFaf");
      default -> null;
    };
  }
}
