/** Searches and replaces in Strings, bytes and streams. */
@NullMarked
package dev.strand.text;

import org.jspecify.annotations.NullMarked;
