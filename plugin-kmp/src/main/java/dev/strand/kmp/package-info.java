/** Searches that read the text once, left to right, as an automaton. */
@NullMarked
package dev.strand.kmp;

import org.jspecify.annotations.NullMarked;
