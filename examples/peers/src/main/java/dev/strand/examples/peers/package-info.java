/**
 * Wraps other JVM libraries as algorithms. Each gets its natural input, which {@link
 * dev.strand.api.Finder#prepare} makes before the clock starts.
 */
@NullMarked
package dev.strand.examples.peers;

import org.jspecify.annotations.NullMarked;
