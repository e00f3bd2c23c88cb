package dev.strand.scan;

import dev.strand.api.Exhibit;
import dev.strand.api.MatchSink;
import java.util.List;

/** Searches for a pattern so short that its probes are all of it: every candidate is a match. */
record ExactScan(int m, Filter filter) implements Scan {
  @Override
  public int scan(byte[] text, int from, int to, MatchSink sink) {
    int limit = to - m + 1;
    Batch batch = new Batch();
    for (int at = from; at < limit; ) {
      at = batch.refill(filter, text, at, limit);
      int stop = report(batch, sink);
      if (stop >= 0) {
        return stop;
      }
    }
    return to;
  }

  /** Returns the start of the match at which the sink said to stop, or -1. */
  private int report(Batch batch, MatchSink sink) {
    for (int block = 0; block < batch.blocks(); block++) {
      int first = batch.start(block);
      for (long marks = batch.marks(block); marks != 0; marks &= marks - 1) {
        int start = first + Long.numberOfTrailingZeros(marks);
        if (!sink.accept(start, start + m, 0)) {
          return start;
        }
      }
    }
    return -1;
  }

  @Override
  public List<Exhibit> explain() {
    return List.of(filter.explain());
  }
}
