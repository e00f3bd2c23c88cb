package dev.strand.shell.render;

/**
 * What an output stream is connected to.
 *
 * @param terminal false for a file or a pipe
 * @param colour whether escape sequences may style the text
 * @param width the terminal's columns
 */
public record Screen(boolean terminal, boolean colour, int width) {
  /** The width of a terminal that reports none. */
  public static final int USUAL_WIDTH = 80;

  /** A file or a pipe. */
  public static final Screen NONE = new Screen(false, false, 100);

  /** A terminal, coloured unless the environment says otherwise; a width of 0 is unknown. */
  public static Screen terminal(int width) {
    String noColour = System.getenv("NO_COLOR");
    boolean colour =
        (noColour == null || noColour.isEmpty()) && !"dumb".equals(System.getenv("TERM"));
    return new Screen(true, colour, width > 0 ? width : USUAL_WIDTH);
  }
}
