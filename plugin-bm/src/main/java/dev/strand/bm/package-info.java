/** Searches that skip text by shift heuristics. */
@NullMarked
package dev.strand.bm;

import org.jspecify.annotations.NullMarked;
