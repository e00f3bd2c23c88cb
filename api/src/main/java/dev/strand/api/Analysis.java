package dev.strand.api;

import java.util.List;

/** Answers a question about a text with a table. The family {@code analyze}. */
public interface Analysis extends Algorithm {
  /**
   * Runs the analysis, and changes no array of the input.
   *
   * @throws IllegalArgumentException if the arguments are wrong; the user sees the message
   * @throws DeclinedException if the text is beyond a limit of this analysis
   */
  Table analyze(Input input);

  /** Returns the arguments as help shows them, such as {@code [OTHER-CORPUS]}. */
  default String usage() {
    return "";
  }

  /** What the host hands to an analysis. */
  interface Input {
    /** Returns the text to analyse. */
    byte[] text();

    /** Returns the words that follow the analysis's name on the command line. */
    List<String> arguments();

    /**
     * Returns the text of another corpus, given its loaded name or its path. If there is none, it
     * throws an unchecked exception that the analysis should let pass.
     */
    byte[] corpus(String name);
  }
}
