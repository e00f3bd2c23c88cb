/** Watches an algorithm read its input, in a second copy of its classes rewritten by ASM. */
@NullMarked
package dev.strand.shell.trace;

import org.jspecify.annotations.NullMarked;
