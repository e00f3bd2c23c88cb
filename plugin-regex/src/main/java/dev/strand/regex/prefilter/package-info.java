/** Internal: finds what every match must contain, so that a search can skip to it. */
@NullMarked
package dev.strand.regex.prefilter;

import org.jspecify.annotations.NullMarked;
