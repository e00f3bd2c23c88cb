/** Tells a file's encoding. */
@NullMarked
package dev.strand.shell.corpus.encoding;

import org.jspecify.annotations.NullMarked;
