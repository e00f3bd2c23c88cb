package dev.strand.shell.result;

/**
 * The value of a command. One that is too large to hold, such as the matches in a huge file, does
 * its work as it is presented.
 */
public interface Result {
  /** Describes this value; the page decides what that looks like. */
  void present(Page page);

  /** Returns the exit status, which is asked for after {@link #present}. */
  default int status() {
    return 0;
  }
}
