/** Internal: the symbol tables, which are tries, search trees and a hash table. */
@NullMarked
package dev.strand.trie.table;

import org.jspecify.annotations.NullMarked;
