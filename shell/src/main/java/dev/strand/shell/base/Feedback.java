package dev.strand.shell.base;

/** Where work in progress speaks to the user. It all goes to standard error. */
public interface Feedback {
  /** Says something that the user should know although the command goes on. */
  void warn(String message);

  /** Reports what work behind the prompt has done. */
  default void tell(String message) {}

  /** Says that a signal is ending the process, so that the errors which follow are no news. */
  default void shuttingDown() {}

  /**
   * Shows how far long work has come, on a terminal only. It is cheap to call often and from any
   * thread. The bar goes away by itself when output starts or the command ends.
   *
   * @param fraction from 0 to 1, or NaN if the end is not known
   */
  default void progress(String label, double fraction) {}
}
