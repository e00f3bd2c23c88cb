/** The family trie: symbol tables. */
@NullMarked
package dev.strand.shell.families.trie;

import org.jspecify.annotations.NullMarked;
