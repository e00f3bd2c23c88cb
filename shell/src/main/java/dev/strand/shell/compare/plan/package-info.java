/** Turns the options of a comparison into workloads with their right answers. */
@NullMarked
package dev.strand.shell.compare.plan;

import org.jspecify.annotations.NullMarked;
