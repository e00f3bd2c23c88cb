/** The family compress: codecs. */
@NullMarked
package dev.strand.shell.families.compress;

import org.jspecify.annotations.NullMarked;
