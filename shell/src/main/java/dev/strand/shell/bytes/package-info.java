/** Passes over bytes and streams of them, which know nothing of files or encodings. */
@NullMarked
package dev.strand.shell.bytes;

import org.jspecify.annotations.NullMarked;
