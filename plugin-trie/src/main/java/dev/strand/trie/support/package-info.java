/** Internal: the heap check and the tree drawing that the other packages share. */
@NullMarked
package dev.strand.trie.support;

import org.jspecify.annotations.NullMarked;
