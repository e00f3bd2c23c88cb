/**
 * Runs {@code compare} in four stages: {@code plan} makes the workloads, {@code measure} checks and
 * times algorithms on them, {@code rank} orders the results, and {@code report} shows and stores
 * them. Planning and ranking use no other stage; measuring and reporting do not use each other.
 */
@NullMarked
package dev.strand.shell.compare;

import org.jspecify.annotations.NullMarked;
