/** Searches that compare fingerprints. */
@NullMarked
package dev.strand.rk;

import org.jspecify.annotations.NullMarked;
