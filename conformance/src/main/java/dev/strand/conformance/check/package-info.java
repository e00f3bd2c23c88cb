/** Internal: the parts that contracts build their checks from, and the wording of a failure. */
@NullMarked
package dev.strand.conformance.check;

import org.jspecify.annotations.NullMarked;
