package dev.strand.shell.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.LinkedHashSet;
import java.util.Set;

/** How a file stores its text, as far as it has been read: what it takes to write it back. */
final class FileForm {
  Charset charset = UTF_8;

  /** The byte-order mark that it starts with, if any. */
  byte[] mark = {};

  /** True if further marks were dropped, where files had been joined. */
  boolean innerMarks;

  /** Each kind of line end that it has, the first one first. */
  final Set<String> lineEnds = new LinkedHashSet<>();

  String firstLineEnd() {
    return lineEnds.isEmpty() ? "\n" : lineEnds.iterator().next();
  }
}
