/** Compiles and runs the Java that is typed among commands, with JShell. */
@NullMarked
package dev.strand.shell.snippet;

import org.jspecify.annotations.NullMarked;
