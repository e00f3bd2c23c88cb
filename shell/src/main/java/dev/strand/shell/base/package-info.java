/** What every layer needs: failures, feedback on long work, units and safe file output. */
@NullMarked
package dev.strand.shell.base;

import org.jspecify.annotations.NullMarked;
