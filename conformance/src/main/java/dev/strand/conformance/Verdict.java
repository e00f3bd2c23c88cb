package dev.strand.conformance;

import org.jspecify.annotations.Nullable;

/**
 * The outcome of a run. An algorithm that passed no case has shown nothing, even if it failed none.
 *
 * @param passed the number of cases answered rightly; a run of the contract gives 0 if none of them
 *     took any work, as when all but the empty input was declined
 * @param failed the number answered wrongly or with a crash
 * @param declined the number that the algorithm declined, or where its dialect differs from RE2's
 * @param counterexample the first failure, or null if there was none
 * @param note a remark for the user, such as why cases were declined; often empty
 */
public record Verdict(
    int passed, int failed, int declined, @Nullable Counterexample counterexample, String note) {}
