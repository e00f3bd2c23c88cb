/**
 * Internal: compiles the tree to an NFA over bytes, and simulates it. Every engine can fall back on
 * this.
 */
@NullMarked
package dev.strand.regex.nfa;

import org.jspecify.annotations.NullMarked;
