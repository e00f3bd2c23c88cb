package dev.strand.api;

import java.util.List;

/** A compiled search. It is safe to reuse, and to share between threads. */
@FunctionalInterface
public interface Finder {
  /**
   * Reports the matches that lie inside {@code [from, to)}, in order of their end, until the sink
   * returns false. Matches with the same end may come in any order. It neither changes nor keeps
   * {@code text}.
   */
  void find(byte[] text, int from, int to, MatchSink sink);

  /**
   * Binds this finder to one text, which the caller will not change. A comparison calls this
   * outside the timed runs, so that an engine whose natural input is a {@code String} can convert
   * the text here. It must do none of the searching.
   */
  default PreparedSearch prepare(byte[] text, int from, int to) {
    return sink -> find(text, from, to, sink);
  }

  /** Tells whether a search begun now would run on vector instructions. It returns at once. */
  default SimdUse simd() {
    return SimdUse.NONE;
  }

  /** Returns the tables and automata that this finder searches with. */
  default List<Exhibit> explain() {
    return List.of();
  }
}
