/** Writes results in each output format, with users' text kept as text. */
@NullMarked
package dev.strand.shell.render;

import org.jspecify.annotations.NullMarked;
