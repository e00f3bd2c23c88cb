/** The embedded OSGi framework, and the algorithms that its bundles provide. */
@NullMarked
package dev.strand.shell.host;

import org.jspecify.annotations.NullMarked;
