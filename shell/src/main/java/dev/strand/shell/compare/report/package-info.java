/** Presents and saves a comparison. */
@NullMarked
package dev.strand.shell.compare.report;

import org.jspecify.annotations.NullMarked;
