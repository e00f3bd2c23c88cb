/** Runs the contracts on algorithms in a worker JVM. */
@NullMarked
package dev.strand.shell.verify;

import org.jspecify.annotations.NullMarked;
