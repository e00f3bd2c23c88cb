package dev.strand.shell.find;

/** A match as indexes into its window. */
public record WindowMatch(int start, int end, int pattern, int[] groups) {}
