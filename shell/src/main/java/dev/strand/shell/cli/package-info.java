/** What a command is, the options that several share, and how its words are parsed. */
@NullMarked
package dev.strand.shell.cli;

import org.jspecify.annotations.NullMarked;
