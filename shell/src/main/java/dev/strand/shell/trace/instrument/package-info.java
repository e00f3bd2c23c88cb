/** Rewrites a copy of an algorithm's classes so that they report what they read. */
@NullMarked
package dev.strand.shell.trace.instrument;

import org.jspecify.annotations.NullMarked;
