/** An algorithm that is registered by Declarative Services. */
@NullMarked
package dev.strand.examples.components;

import org.jspecify.annotations.NullMarked;
