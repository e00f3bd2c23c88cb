package dev.strand.shell.snippet;

/** Java that did not compile, or that threw. The cause is what the user must be told. */
public final class SnippetFailure extends RuntimeException {
  private final int line;

  SnippetFailure(int line, Throwable cause) {
    super(cause);
    this.line = line;
  }

  /** Returns how many lines of the source come before the fault. */
  public int line() {
    return line;
  }
}
