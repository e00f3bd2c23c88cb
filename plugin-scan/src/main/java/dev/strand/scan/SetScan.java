package dev.strand.scan;

import dev.strand.api.Exhibit;
import dev.strand.api.MatchSink;
import dev.strand.scan.filter.Candidates;
import dev.strand.scan.filter.Filter;
import dev.strand.scan.filter.PrefixSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * Runs a set's automaton from each position that the filters let through, and keeps it running for
 * a stretch where they are dense, by the same account as {@link Fallback}.
 *
 * @param filters the cheapest first
 * @param reach the number of bytes from a position on that the filters and the prefixes may read
 */
record SetScan(Filter[] filters, int reach, PrefixSet prefixes, SetAutomaton automaton)
    implements Scan {
  /** What a candidate costs, in steps of the automaton: if turned away at once, and if not. */
  private static final int PREFIX_CHARGE = 1;

  private static final int RUN_CHARGE = 8;

  @Override
  public int scan(byte[] text, int from, int to, MatchSink sink) {
    int limit = to - reach + 1;
    int done = limit - from < Filter.LONGEST_BLOCK ? from : filter(text, from, to, sink);
    if (done >= 0) {
      // Short patterns may still match where the filters no longer fit.
      done = automaton.run(text, done, to - done, to, sink);
    }
    return done < 0 ? ~done : to;
  }

  /** Returns what {@link SetAutomaton#run} does. */
  private int filter(byte[] text, int from, int to, MatchSink sink) {
    int limit = to - reach + 1;
    Candidates candidates = new Candidates(filters, text, from, limit);
    long paidAt = from;
    // Every match that starts before this has been reported.
    int done = from;
    for (long bits; (bits = candidates.next()) != 0; ) {
      for (int block = candidates.start(); bits != 0; bits &= bits - 1) {
        int start = block + Long.numberOfTrailingZeros(bits);
        if (start < done) {
          continue;
        }
        paidAt = Math.max(paidAt, start) + PREFIX_CHARGE;
        if (!prefixes.mayStartAt(text, start)) {
          candidates.falseAlarm();
          continue;
        }
        paidAt += RUN_CHARGE;
        boolean dense = paidAt - start > Fallback.ALLOWANCE_IN_CANDIDATES * RUN_CHARGE;
        done = automaton.run(text, start, dense ? Fallback.STRETCH : 1, to, sink);
        if (done < 0) {
          return done;
        } else if (dense) {
          candidates.skipTo(done);
          break;
        }
      }
    }
    return Math.max(done, limit);
  }

  @Override
  public List<Exhibit> explain() {
    // The levels of one kind of filter share a table.
    Stream<Exhibit> tables = Stream.of(filters).<Exhibit>map(Filter::explain).distinct();
    return Stream.concat(tables, Stream.of(automaton.explain())).toList();
  }
}
