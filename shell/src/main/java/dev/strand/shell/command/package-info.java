/** The commands: each reads its arguments, works on the session and returns a result. */
@NullMarked
package dev.strand.shell.command;

import org.jspecify.annotations.NullMarked;
