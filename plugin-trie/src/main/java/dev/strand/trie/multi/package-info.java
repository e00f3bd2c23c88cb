/** Internal: the automata and filters that search for many patterns at once. */
@NullMarked
package dev.strand.trie.multi;

import org.jspecify.annotations.NullMarked;
