/** Runs algorithms in a second JVM, where one that hangs or crashes harms nothing else. */
@NullMarked
package dev.strand.shell.worker;

import org.jspecify.annotations.NullMarked;
