package dev.strand.shell.family;

import java.util.function.IntFunction;

/**
 * A hard input that can be made in any size.
 *
 * @param smallest a size at which a quadratic algorithm is already slowed, but still quick
 */
public record WorstCase(String name, int smallest, IntFunction<Workload> ofSize) {}
