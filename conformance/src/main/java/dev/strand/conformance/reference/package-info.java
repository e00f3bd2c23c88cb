/** Internal: the plain algorithms whose answers the contracts take as right. */
@NullMarked
package dev.strand.conformance.reference;

import org.jspecify.annotations.NullMarked;
