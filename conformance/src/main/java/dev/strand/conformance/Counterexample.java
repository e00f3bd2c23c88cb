package dev.strand.conformance;

/**
 * A failure, in short strings of one line each.
 *
 * @param check the name of the check that failed, such as {@code early-stop}
 * @param input the smallest input found to fail it
 * @param expected what the contract asks for
 * @param actual what the algorithm did
 * @param crashed true if the algorithm threw, rather than answered wrongly
 * @param reproduction a case that fails again through {@link Conformance#check}
 */
public record Counterexample(
    String check,
    String input,
    String expected,
    String actual,
    boolean crashed,
    Case reproduction) {}
