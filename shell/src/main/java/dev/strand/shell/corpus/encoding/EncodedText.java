package dev.strand.shell.corpus.encoding;

import java.util.List;

/** Files whose encodings are guessed as they are read. */
public interface EncodedText {
  /** Has later guesses take account of what is searched for. */
  void guessWith(PatternEvidence evidence);

  /** Returns the names of the encodings that were decoded so far; binary files have none. */
  List<String> textEncodings();

  /** Returns what a message calls these files. */
  String label();

  /** Warns once, however often the files are read. */
  void warn(String message);
}
