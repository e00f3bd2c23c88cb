/** The family sort. */
@NullMarked
package dev.strand.shell.families.sort;

import org.jspecify.annotations.NullMarked;
