/** The commands that list, check and change algorithms and their bundles. */
@NullMarked
package dev.strand.shell.command.bundles;

import org.jspecify.annotations.NullMarked;
