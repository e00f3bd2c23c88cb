/** Uses a {@code Searcher} in a Spark job. */
@NullMarked
package dev.strand.examples.spark;

import org.jspecify.annotations.NullMarked;
