/** Publishes a bundle's algorithms as OSGi services; each bundle carries a private copy. */
@NullMarked
package dev.strand.activator;

import org.jspecify.annotations.NullMarked;
