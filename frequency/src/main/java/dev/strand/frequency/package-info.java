/** Internal: guesses how common each byte is. Each plugin that asks carries a private copy. */
@NullMarked
package dev.strand.frequency;

import org.jspecify.annotations.NullMarked;
