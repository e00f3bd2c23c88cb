/** Makes bundles of what users bring, keeps them in the home folder, and swaps them in. */
@NullMarked
package dev.strand.shell.install;

import org.jspecify.annotations.NullMarked;
