/** The JDK's own implementations, which the other algorithms are weighed against. */
@NullMarked
package dev.strand.shell.baseline;

import org.jspecify.annotations.NullMarked;
