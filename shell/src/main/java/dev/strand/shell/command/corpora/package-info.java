/** The commands that load, make and show corpora. */
@NullMarked
package dev.strand.shell.command.corpora;

import org.jspecify.annotations.NullMarked;
