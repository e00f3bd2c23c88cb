/** Symbol tables, searches for many patterns, and substring indexes. */
@NullMarked
package dev.strand.trie;

import org.jspecify.annotations.NullMarked;
