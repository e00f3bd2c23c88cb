package dev.strand.text;

import dev.strand.api.MatchSink;

/** Compiled patterns, which search the UTF-8 in a workspace. */
sealed interface Query permits LiteralQuery, RegexQuery {
  /**
   * Reports matches.
   *
   * @param first where matches may start: the text's start, or the end of its first code point if
   *     the text continues one searched before. An empty match is not reported at the latter.
   */
  void find(Workspace work, int first, Selection selection, MatchSink sink);

  /** Has the workspace collect up to so many hits. */
  default void collect(Workspace work, Selection selection, long most) {
    work.expect(most, true);
    find(work, work.from, selection, work);
  }

  /** Returns how many bytes a match may have, for it to be found in a stream. */
  int span();
}
