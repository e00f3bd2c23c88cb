/** Changes a session's bundles, once a worker JVM has tried the change. */
@NullMarked
package dev.strand.shell.deploy;

import org.jspecify.annotations.NullMarked;
