package dev.strand.shell.find;

import dev.strand.shell.base.Failure;
import dev.strand.text.internal.ReplacementTemplate;
import java.io.ByteArrayOutputStream;

/** What stands in place of a match. */
@FunctionalInterface
public interface Replacement {
  /** Appends the replacement for a match in {@code text}. */
  void appendTo(ByteArrayOutputStream out, byte[] text, WindowMatch match);

  static Replacement literal(byte[] bytes) {
    return (out, text, match) -> out.writeBytes(bytes);
  }

  /** Reads a template that may refer to the capture groups of a search. */
  static Replacement template(String typed, CompiledSearch search) {
    ReplacementTemplate template;
    try {
      template = ReplacementTemplate.parse(typed, search.groupNames);
    } catch (IllegalArgumentException e) {
      throw Failure.usage("bad --replace: " + e.getMessage(), e);
    }
    return (out, text, match) -> {
      int[] bounds = new int[2 + match.groups().length];
      bounds[0] = match.start();
      bounds[1] = match.end();
      System.arraycopy(match.groups(), 0, bounds, 2, match.groups().length);
      template.appendTo(out, text, bounds);
    };
  }
}
