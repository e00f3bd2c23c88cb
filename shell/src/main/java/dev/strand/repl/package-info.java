/** What Java typed into Strand can reach: the corpora, the algorithms and commands' results. */
@NullMarked
package dev.strand.repl;

import org.jspecify.annotations.NullMarked;
