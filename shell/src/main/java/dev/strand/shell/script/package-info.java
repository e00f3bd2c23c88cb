/** Runs lines of commands and Java against a session, and reports how each went. */
@NullMarked
package dev.strand.shell.script;

import org.jspecify.annotations.NullMarked;
