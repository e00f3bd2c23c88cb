/** The families search and multi: one pattern, or a set of them. */
@NullMarked
package dev.strand.shell.families.search;

import org.jspecify.annotations.NullMarked;
