/** Reads, generates and keeps the texts that commands work on. */
@NullMarked
package dev.strand.shell.corpus;

import org.jspecify.annotations.NullMarked;
