package dev.strand.shell.base;

import java.util.Optional;

/** What a system shell would take a word for. To Strand, each is ordinary text. */
public enum ShellOperator {
  ERRORS("2>.*", "to keep errors, run 'strand COMMAND 2> FILE' in your shell"),
  APPEND(
      "[1&]?>>.*",
      "--output FILE replaces a file; to append, run 'strand COMMAND >> FILE' in your shell"),
  OUTPUT("[1&]?>.*", "to write the result to a file, add --output FILE"),
  INPUT("<.*", "name the file as an argument"),
  SEQUENCE("&&.*|\\|\\|.*|&|.*;", "put each command on a line of its own"),
  PIPE("\\|.*", "add --output FILE, or run 'strand COMMAND | PROGRAM' in your shell");

  private final String form;
  private final String advice;

  ShellOperator(String form, String advice) {
    this.form = form;
    this.advice = advice;
  }

  /** Returns the operator in a word such as {@code |} or {@code >out.txt}. */
  public static Optional<ShellOperator> in(String word) {
    for (ShellOperator operator : values()) {
      if (word.matches(operator.form)) {
        return Optional.of(operator);
      }
    }
    return Optional.empty();
  }

  /** Returns what to do in its place. */
  public String advice() {
    return advice;
  }
}
