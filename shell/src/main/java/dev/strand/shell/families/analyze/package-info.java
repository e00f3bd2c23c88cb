/** The family analyze. */
@NullMarked
package dev.strand.shell.families.analyze;

import org.jspecify.annotations.NullMarked;
