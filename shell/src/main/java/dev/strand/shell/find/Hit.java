package dev.strand.shell.find;

/** A match as indexes into its window. */
record Hit(int start, int end, int pattern, int[] groups) {}
