package dev.strand.trie;

import dev.strand.api.Exhibit;
import dev.strand.api.Finder;
import dev.strand.api.MatchSink;
import dev.strand.trie.multi.FilterExhibits;
import dev.strand.trie.multi.GramFilter;
import dev.strand.trie.multi.LengthBuckets;
import dev.strand.trie.multi.SuffixTable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Searches for a set chunk by chunk: filter, confirm, and where that would be slow, an automaton.
 *
 * <ol>
 *   <li>Filter the chunk, which leaves candidates: an end and a bucket each.
 *   <li>Hash them all, and then look them all up. No look-up waits for another, so their cache
 *       misses overlap.
 *   <li>Compare those that remain with their patterns, and report in order of end.
 * </ol>
 *
 * <p>Each chunk earns as credit the time that the automaton would take over it, and steps 2 and 3
 * are paid for in advance. A chunk that cannot pay has reported nothing yet, so the automaton takes
 * it, and a stretch after it. So the whole is linear, and a dense patch slows only itself.
 */
final class FilteredFinder implements Finder {
  /** Chunks double from the first, so a sink that stops wastes little more than it has used. */
  private static final int FIRST_CHUNK = 128;

  private static final int MAX_CHUNK = 4096;

  /** What a candidate costs beyond what a match costs the automaton too. */
  private static final int CANDIDATE_NANOS = 15;

  private static final int COMPARISON_NANOS = 2;

  /** Spares a short text the automaton for the sake of a few candidates. */
  private static final int FIRST_CREDIT = 4000;

  /** Never enough for a slot whose cost is too high to be recorded. */
  private static final int MAX_CREDIT = COMPARISON_NANOS * (SuffixTable.MAX_COST - 1);

  /** Stretches double while the chunks between them fail. */
  private static final int FIRST_STRETCH = 1 << 15;

  private static final int MAX_STRETCH = 1 << 20;

  /** A stretch is at least this many times as long as what the automaton must read again. */
  private static final int STRETCH_PER_RUN_UP = 8;

  private static final long[] NONE = {};

  private final GramFilter filter;
  private final SuffixTable table;
  private final double creditPerByte;

  /** Built on first use, as it takes far more time and memory than the rest. */
  private volatile @Nullable Finder automaton;

  FilteredFinder(GramFilter filter, SuffixTable table) {
    this.filter = filter;
    this.table = table;
    creditPerByte = AhoCorasick.nanosPerByte(filter.buckets.bytes);
  }

  @Override
  public void find(byte[] text, int from, int to, MatchSink sink) {
    new Search(text, from, to, sink).run();
  }

  @Override
  public List<Exhibit> explain() {
    return FilterExhibits.of(filter, table.patterns());
  }

  private Finder automaton() {
    Finder built = automaton;
    if (built == null) {
      synchronized (this) {
        built = automaton;
        if (built == null) {
          built = new AhoCorasick().compile(table.patterns());
          automaton = built;
        }
      }
    }
    return built;
  }

  /** One call of {@link #find}. */
  private final class Search {
    private final byte[] text;
    private final int from;
    private final int to;
    private final MatchSink sink;
    private final int gram = filter.shape.length();
    private long credit = FIRST_CREDIT;

    /** Each is a hash in the high half and an end in the low. */
    private long[] candidates = NONE;

    private int size;

    Search(byte[] text, int from, int to, MatchSink sink) {
      this.text = text;
      this.from = from;
      this.to = to;
      this.sink = sink;
    }

    void run() {
      long[] blocks = NONE;
      int chunk = FIRST_CHUNK;
      int stretch = FIRST_STRETCH;
      // A place is where a gram starts. The matches that end before place + gram are reported.
      int places = to - gram + 1;
      for (int place = from; place < places; chunk = Math.min(2 * chunk, MAX_CHUNK)) {
        int length = Math.min(chunk, places - place);
        if (blocks.length * GramFilter.BLOCK < length) {
          blocks = new long[(length - 1) / GramFilter.BLOCK + 1];
        }
        credit = Math.min(MAX_CREDIT, credit + (long) (creditPerByte * length));
        int count = filter.scan(text, from, to, place, place + length, blocks);
        if (count == 0 || (hash(blocks, count) && lookUp())) {
          if (count > 0 && !report()) {
            return;
          }
          stretch = FIRST_STRETCH;
        } else {
          long least = (long) STRETCH_PER_RUN_UP * filter.buckets.longest;
          length = (int) Math.min(places - place, Math.max(stretch, least));
          if (!runAutomaton(place + gram, place + length + gram - 1)) {
            return;
          }
          stretch = Math.min(2 * stretch, MAX_STRETCH);
          credit = FIRST_CREDIT;
        }
        place += length;
      }
    }

    private boolean pay(long nanos) {
      credit -= nanos;
      return credit >= 0;
    }

    /** Lists the blocks' candidates; false if there are too many. */
    private boolean hash(long[] blocks, int count) {
      int total = 0;
      for (int i = 0; i < count; i++) {
        total += Long.bitCount(~blocks[i] >>> Integer.SIZE);
      }
      if (!pay((long) CANDIDATE_NANOS * total)) {
        return false;
      }
      if (candidates.length < total) {
        candidates = new long[2 * total];
      }
      int listed = 0;
      for (int i = 0; i < count; i++) {
        int firstEnd = (int) blocks[i] + gram;
        for (long bits = ~blocks[i] >>> Integer.SIZE; bits != 0; bits &= bits - 1) {
          int bit = Long.numberOfTrailingZeros(bits);
          int end = firstEnd + bit / LengthBuckets.COUNT;
          long hash = table.hash(text, from, end, bit % LengthBuckets.COUNT);
          candidates[listed++] = (hash << Integer.SIZE) | end;
        }
      }
      size = listed;
      return true;
    }

    /** Keeps the candidates whose hash a pattern has; false if they have too many patterns. */
    private boolean lookUp() {
      int kept = 0;
      long comparisons = 0;
      for (int i = 0; i < size; i++) {
        long candidate = candidates[i];
        int hash = (int) (candidate >>> Integer.SIZE);
        int holds = table.holds(hash);
        comparisons += table.cost(hash) & -holds;
        candidates[kept] = candidate;
        kept += holds;
      }
      size = kept;
      return pay(COMPARISON_NANOS * comparisons);
    }

    private boolean report() {
      for (int i = 0; i < size; i++) {
        long candidate = candidates[i];
        if (!table.report(text, from, (int) candidate, (int) (candidate >>> Integer.SIZE), sink)) {
          return false;
        }
      }
      return true;
    }

    /** Reports the matches that end from {@code firstEnd} to {@code lastEnd}. */
    private boolean runAutomaton(int firstEnd, int lastEnd) {
      LateMatches late = new LateMatches(firstEnd, sink);
      automaton().find(text, Math.max(from, firstEnd - filter.buckets.longest), lastEnd, late);
      return late.wanted;
    }
  }

  /** Passes on the matches that end at or after a place, and notes whether more are wanted. */
  private static final class LateMatches implements MatchSink {
    private final int firstEnd;
    private final MatchSink sink;
    boolean wanted = true;

    LateMatches(int firstEnd, MatchSink sink) {
      this.firstEnd = firstEnd;
      this.sink = sink;
    }

    @Override
    public boolean accept(int start, int end, int pattern) {
      wanted = end < firstEnd || sink.accept(start, end, pattern);
      return wanted;
    }
  }
}
