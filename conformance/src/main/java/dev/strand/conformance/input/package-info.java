/** Internal: the inputs of cases, how they are made, and how a failing one is shrunk. */
@NullMarked
package dev.strand.conformance.input;

import org.jspecify.annotations.NullMarked;
