/** Internal: DFAs that are built from the NFA as the text asks for their states. */
@NullMarked
package dev.strand.regex.dfa;

import org.jspecify.annotations.NullMarked;
