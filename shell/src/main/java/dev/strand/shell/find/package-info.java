/** Runs a search or a regex over a corpus of any size, on all cores, and says where it matched. */
@NullMarked
package dev.strand.shell.find;

import org.jspecify.annotations.NullMarked;
