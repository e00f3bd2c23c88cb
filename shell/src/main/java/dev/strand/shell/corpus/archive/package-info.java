/** Opens compressed files and archives. */
@NullMarked
package dev.strand.shell.corpus.archive;

import org.jspecify.annotations.NullMarked;
