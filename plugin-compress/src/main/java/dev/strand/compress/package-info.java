/** Bit streams and codecs. */
@NullMarked
package dev.strand.compress;

import org.jspecify.annotations.NullMarked;
