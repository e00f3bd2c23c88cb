/** Internal: chooses which bytes to test, and rules out positions by them in scalar code. */
@NullMarked
package dev.strand.scan.filter;

import org.jspecify.annotations.NullMarked;
