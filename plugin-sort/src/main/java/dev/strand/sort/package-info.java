/** String sorts, and the comparison sorts they are weighed against. */
@NullMarked
package dev.strand.sort;

import org.jspecify.annotations.NullMarked;
