/** Internal: the indexes of a text from which its repeats and palindromes are read. */
@NullMarked
package dev.strand.trie.analysis;

import org.jspecify.annotations.NullMarked;
