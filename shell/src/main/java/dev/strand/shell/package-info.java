/** The entry point, which chooses between the REPL, a script and one command. */
@NullMarked
package dev.strand.shell;

import org.jspecify.annotations.NullMarked;
