package dev.strand.examples.peers;

import dev.strand.api.Finder;
import dev.strand.api.MatchSink;
import dev.strand.api.PreparedSearch;

/** A finder that converts every text before it searches it. */
interface PreparingFinder extends Finder {
  @Override
  PreparedSearch prepare(byte[] text, int from, int to);

  @Override
  default void find(byte[] text, int from, int to, MatchSink sink) {
    prepare(text, from, to).run(sink);
  }
}
