/** The interfaces that an algorithm implements, and the values they exchange. */
@NullMarked
package dev.strand.api;

import org.jspecify.annotations.NullMarked;
