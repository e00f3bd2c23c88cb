/** Internal: parses an expression into a tree, with its flags and classes resolved. */
@NullMarked
package dev.strand.regex.syntax;

import org.jspecify.annotations.NullMarked;
