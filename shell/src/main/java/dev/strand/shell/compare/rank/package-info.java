/** Turns samples into estimates, and estimates into ranks. */
@NullMarked
package dev.strand.shell.compare.rank;

import org.jspecify.annotations.NullMarked;
