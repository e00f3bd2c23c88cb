/**
 * Times {@code Searcher} against the JVM's usual choices, with one call for each line of a book.
 */
@NullMarked
package dev.strand.benchmarks.lines;

import org.jspecify.annotations.NullMarked;
