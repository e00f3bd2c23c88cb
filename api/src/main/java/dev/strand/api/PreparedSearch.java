package dev.strand.api;

/** A {@link Finder} bound to one text. It can be run many times, by one thread at a time. */
@FunctionalInterface
public interface PreparedSearch {
  /** Reports what {@link Finder#find} reports for the bound text and range. */
  void run(MatchSink sink);
}
