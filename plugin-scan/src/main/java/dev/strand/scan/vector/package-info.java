/** Internal: the same filters on the Vector API, and how that code is loaded and warmed up. */
@NullMarked
package dev.strand.scan.vector;

import org.jspecify.annotations.NullMarked;
