/** Brute force and its word-parallel and SIMD descendants. */
@NullMarked
package dev.strand.scan;

import org.jspecify.annotations.NullMarked;
