package dev.strand.api;

/**
 * What an algorithm costs, in short formulas such as {@code n + m}. For a search, n is the text's
 * length and m the pattern's. An empty string means "not stated".
 *
 * @param worst the time on the worst input
 * @param typical the time on ordinary input
 * @param space the memory needed beside the input
 */
public record Costs(String worst, String typical, String space) {
  /** The costs of an algorithm that states none. */
  public static final Costs UNSTATED = new Costs("", "", "");
}
