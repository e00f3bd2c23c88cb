/** Checks and times algorithms in worker JVMs. */
@NullMarked
package dev.strand.shell.compare.measure;

import org.jspecify.annotations.NullMarked;
