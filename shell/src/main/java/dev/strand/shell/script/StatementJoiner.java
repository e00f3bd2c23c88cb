package dev.strand.shell.script;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * A position in a script's lines, which takes a Java statement whole.
 *
 * <p>A statement may look finished and yet go on, with {@code .trim()} or {@code else} on a later
 * line. So this looks past blank lines and comments at the next code, and takes it too if no
 * statement would start that way. It looks only at lines that have arrived, since a program at the
 * other end of a pipe may be waiting for the answer.
 */
final class StatementJoiner {
  private static final Pattern COMMENTS = Pattern.compile("(?:\\s+|//.*|/\\*(?s:.*?)\\*/)*+");

  /**
   * Not {@code .5}, {@code ++i}, {@code -1}, {@code <T> T f()} or {@code /vars}: those start one.
   */
  private static final Pattern CONTINUATION =
      Pattern.compile(
          "(?:else|catch|finally|instanceof|throws|extends|implements)(?![\\w$])"
              + "|[?:&|^*%=>,;\\[]|!=|\\.(?!\\d)|\\+(?!\\+)|-[\\s>=]|<[\\s<=]|/[\\s=]");

  /** These could start a statement, so they continue one only if they are indented under it. */
  private static final Pattern INDENTED_CONTINUATION = Pattern.compile("\\(|-(?!-)|\\{");

  private final Iterator<String> lines;
  private final List<String> ahead = new ArrayList<>();
  private int number;

  /**
   * Lines of Java.
   *
   * @param complete false if the script ended in the middle of a snippet
   */
  record Java(String source, boolean complete) {}

  StatementJoiner(Iterator<String> lines) {
    this.lines = lines;
  }

  /** Returns the number of the line last taken, counted from 1. */
  int number() {
    return number;
  }

  boolean hasNext() {
    return !ahead.isEmpty() || lines.hasNext();
  }

  String next() {
    number++;
    return ahead.isEmpty() ? lines.next() : ahead.remove(0);
  }

  /** Takes the rest of the Java that starts with the line last taken. */
  Java java(String first, Predicate<String> isComplete) {
    StringBuilder source = new StringBuilder(first).append('\n');
    while (true) {
      boolean complete = isComplete.test(source.toString());
      int more = complete ? continuingLines(indent(first)) : 1;
      if (more == 0 || !hasNext()) {
        return new Java(source.toString(), complete);
      }
      for (int i = 0; i < more; i++) {
        source.append(next()).append('\n');
      }
    }
  }

  /** Counts the lines up to and with the next code, or returns 0 if that is a new statement. */
  private int continuingLines(int indent) {
    String code = "";
    for (int i = 0; i < ahead.size() || readAhead(); i++) {
      String line = ahead.get(i);
      code = COMMENTS.matcher(code + line + "\n").replaceFirst("");
      if (!code.isEmpty() && !code.startsWith("/*")) {
        boolean continues =
            CONTINUATION.matcher(code).lookingAt()
                || (indent(line) > indent && INDENTED_CONTINUATION.matcher(code).lookingAt());
        return continues ? i + 1 : 0;
      }
    }
    return 0;
  }

  private boolean readAhead() {
    boolean arrived = lines instanceof PipedLines piped ? piped.hasNextSoon() : lines.hasNext();
    return arrived && ahead.add(lines.next());
  }

  private static int indent(String line) {
    return line.length() - line.stripLeading().length();
  }
}
