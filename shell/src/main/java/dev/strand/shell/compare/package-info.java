/** Checks and times algorithms in worker JVMs, ranks them, and presents and stores the result. */
@NullMarked
package dev.strand.shell.compare;

import org.jspecify.annotations.NullMarked;
