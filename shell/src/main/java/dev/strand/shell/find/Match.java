package dev.strand.shell.find;

import dev.strand.shell.corpus.Origin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One match, and where it is.
 *
 * @param start its offset in the corpus, in bytes
 * @param line its line in its file, from 1
 * @param column its place in that line or FASTA record, from 1, in code points
 * @param pattern the index of its pattern in a list, else 0
 * @param groups its capture groups from 1 on, if they were asked for
 */
record Match(
    Origin origin,
    long start,
    long end,
    long line,
    long column,
    int pattern,
    byte[] bytes,
    List<Group> groups) {
  /** A capture group. One that took no part in the match has no place and no text. */
  public record Group(
      int group,
      @Nullable String name,
      @Nullable Long start,
      @Nullable Long end,
      @Nullable String text) {}
}
