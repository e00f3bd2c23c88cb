package dev.strand.text.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;

/** A replacement as in java.util.regex: {@code $1} and <code>${name}</code>, and \ to escape. */
public final class ReplacementTemplate {
  /** Plain text, then a group, which is -1 in the last part. */
  private record Part(String text, byte[] bytes, int group) {
    Part(StringBuilder text, int group) {
      this(text.toString(), text.toString().getBytes(UTF_8), group);
    }
  }

  private final List<Part> parts = new ArrayList<>();

  private ReplacementTemplate() {}

  /**
   * Parses a template.
   *
   * @param groupNames from group 1 on; an unnamed group's is empty
   * @throws IllegalArgumentException if it is malformed, or refers to no group
   */
  public static ReplacementTemplate parse(String template, List<String> groupNames) {
    ReplacementTemplate parsed = new ReplacementTemplate();
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < template.length(); ) {
      char next = template.charAt(at++);
      if (next == '$') {
        at = parsed.addGroup(text, template, at, groupNames);
        text.setLength(0);
      } else if (next != '\\') {
        text.append(next);
      } else if (at < template.length()) {
        text.append(template.charAt(at++));
      } else {
        throw new IllegalArgumentException(
            "the replacement ends in \\; write \\\\ for a backslash");
      }
    }
    parsed.parts.add(new Part(text, -1));
    return parsed;
  }

  /** Reads the reference after a dollar sign, and returns its end. */
  private int addGroup(StringBuilder text, String template, int from, List<String> names) {
    int close = template.startsWith("{", from) ? template.indexOf('}', from) : -1;
    if (close > from + 1) {
      String name = template.substring(from + 1, close);
      if (!names.contains(name)) {
        throw new IllegalArgumentException("the pattern has no group named '" + name + "'");
      }
      parts.add(new Part(text, names.indexOf(name) + 1));
      return close + 1;
    }
    int group = digit(template, from);
    if (group < 0) {
      throw new IllegalArgumentException(
          "$ in a replacement needs a group, as in $1 or ${name}; write \\$ for a dollar sign");
    }
    if (group > names.size()) {
      throw new IllegalArgumentException("the pattern has no group " + group);
    }
    int at = from + 1;
    while (digit(template, at) >= 0 && 10 * group + digit(template, at) <= names.size()) {
      group = 10 * group + digit(template, at++);
    }
    parts.add(new Part(text, group));
    return at;
  }

  private static int digit(String template, int at) {
    return at < template.length() ? "0123456789".indexOf(template.charAt(at)) : -1;
  }

  /** Tells whether it refers to a group other than the whole match. */
  public boolean usesGroups() {
    return parts.stream().anyMatch(part -> part.group() > 0);
  }

  /** Writes the replacement of a match, whose bounds are as a group finder reports them. */
  public void appendTo(ByteArrayOutputStream out, byte[] text, int[] bounds) {
    for (Part part : parts) {
      out.writeBytes(part.bytes());
      int index = 2 * part.group();
      if (index >= 0 && bounds[index] >= 0) {
        out.write(text, bounds[index], bounds[index + 1] - bounds[index]);
      }
    }
  }

  /** Returns the replacement of a match. */
  public String expand(MatchResult match) {
    StringBuilder out = new StringBuilder();
    for (Part part : parts) {
      out.append(part.text());
      if (part.group() >= 0 && match.start(part.group()) >= 0) {
        out.append(match.group(part.group()));
      }
    }
    return out.toString();
  }
}
