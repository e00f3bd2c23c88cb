package dev.strand.text;

/**
 * A match in a stream or a file.
 *
 * @param start the number of bytes before it
 * @param end the number of bytes up to its end
 * @param pattern as {@link Hit#pattern}
 * @param text what matched, decoded as UTF-8
 */
public record StreamHit(long start, long end, int pattern, String text) {}
