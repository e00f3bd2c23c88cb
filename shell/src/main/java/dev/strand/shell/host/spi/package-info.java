/** {@link java.util.ServiceLoader} across bundles. Rewritten classes import this package. */
@NullMarked
package dev.strand.shell.host.spi;

import org.jspecify.annotations.NullMarked;
