package dev.strand.shell.find;

import dev.strand.shell.corpus.Origin;

/**
 * A stretch of one file or record. It owns the matches that start in {@code bytes[start, end)}, and
 * holds {@code bytes[from, to)} so that they can be finished and shown. The owned ranges of a
 * text's windows follow one another with no gap, and part no code point.
 *
 * @param base the offset in the corpus that {@code bytes[0]} stands for
 * @param opens true for the first window of its file or record
 */
public record Window(
    Origin origin, boolean opens, long base, byte[] bytes, int from, int start, int end, int to) {}
