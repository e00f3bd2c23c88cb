/** Regular expressions in RE2's syntax, matched in linear time. */
@NullMarked
package dev.strand.regex;

import org.jspecify.annotations.NullMarked;
