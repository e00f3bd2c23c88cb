/** Each family's contract as runnable checks. */
@NullMarked
package dev.strand.conformance;

import org.jspecify.annotations.NullMarked;
