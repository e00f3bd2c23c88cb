/** The prompt: line editing, history and Tab completion, on JLine. */
@NullMarked
package dev.strand.shell.repl;

import org.jspecify.annotations.NullMarked;
