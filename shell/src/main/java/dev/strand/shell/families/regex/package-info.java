/** The family regex. */
@NullMarked
package dev.strand.shell.families.regex;

import org.jspecify.annotations.NullMarked;
