package dev.strand.repl;

/**
 * One match of {@code search} or {@code regex}.
 *
 * @param start its offset in the corpus, in bytes
 * @param end the offset after it
 * @param line its line, from 1
 * @param column its column, from 1, in code points
 * @param text what matched
 */
public record Match(long start, long end, long line, long column, String text) {}
