/** Runs the contracts on algorithms in a worker JVM, and admits the bundles that pass. */
@NullMarked
package dev.strand.shell.verify;

import org.jspecify.annotations.NullMarked;
