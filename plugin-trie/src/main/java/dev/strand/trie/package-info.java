/** Symbol tables, Aho-Corasick and substring indexes. */
@NullMarked
package dev.strand.trie;

import org.jspecify.annotations.NullMarked;
