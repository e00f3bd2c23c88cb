/** Internal: chooses among the prefilters and automata, and runs them as one finder. */
@NullMarked
package dev.strand.regex.meta;

import org.jspecify.annotations.NullMarked;
