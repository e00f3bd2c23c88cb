package dev.strand.scan;

import dev.strand.api.Exhibit;
import dev.strand.api.MatchSink;
import java.util.List;

/**
 * Runs a set's automaton from each position that a filter lets through, and keeps it running for a
 * stretch where they are dense, by the same account as {@link FilteredScan}.
 *
 * @param reach the number of bytes from a position on that the filter and the prefixes may read
 */
record SetScan(Filter filter, int reach, Prefixes prefixes, SetAutomaton automaton)
    implements Scan {
  /** What a candidate costs, in steps of the automaton: if turned away at once, and if not. */
  private static final int GLANCE_CHARGE = 1;

  private static final int RUN_CHARGE = 8;

  @Override
  public int scan(byte[] text, int from, int to, MatchSink sink) {
    int limit = to - reach + 1;
    long paidAt = from;
    // Every match that starts before this has been reported.
    int done = from;
    Batch batch = new Batch();
    while (done < limit) {
      int filtered = batch.refill(filter, text, done, limit);
      for (int block = 0; block < batch.blocks(); block++) {
        int first = batch.start(block);
        for (long marks = batch.marks(block); marks != 0; marks &= marks - 1) {
          int start = first + Long.numberOfTrailingZeros(marks);
          if (start < done) {
            continue;
          }
          paidAt = Math.max(paidAt, start) + GLANCE_CHARGE;
          if (prefixes.mayStartAt(text, start)) {
            paidAt += RUN_CHARGE;
            boolean dense = paidAt - start > FilteredScan.ALLOWANCE_IN_CANDIDATES * RUN_CHARGE;
            done = automaton.run(text, start, dense ? FilteredScan.STRETCH : 1, to, sink);
            if (done < 0) {
              return ~done;
            }
          }
        }
      }
      done = Math.max(done, filtered);
    }
    // Short patterns may still match where the filter no longer fits.
    done = automaton.run(text, done, to - done, to, sink);
    return done < 0 ? ~done : to;
  }

  @Override
  public List<Exhibit> explain() {
    return List.of(filter.explain(), automaton.explain());
  }
}
