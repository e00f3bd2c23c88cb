package dev.strand.shell.result;

/** A cell for people that shows a share from 0 to 1 as a length. */
public record Bar(double share) {
  private static final int CELLS = 20;
  private static final String EIGHTHS = "▏▎▍▌▋▊▉";

  /** Returns the bar in block characters; even the shortest can be seen. */
  @Override
  public String toString() {
    int eighths = (int) Math.max(1, Math.round(share * CELLS * 8));
    return "█".repeat(eighths / 8) + (eighths % 8 == 0 ? "" : EIGHTHS.charAt(eighths % 8 - 1));
  }
}
