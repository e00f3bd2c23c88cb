/** What a command returns, and the vocabulary in which it describes itself to any format. */
@NullMarked
package dev.strand.shell.result;

import org.jspecify.annotations.NullMarked;
