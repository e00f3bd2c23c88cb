/** Makes texts. */
@NullMarked
package dev.strand.shell.corpus.generate;

import org.jspecify.annotations.NullMarked;
