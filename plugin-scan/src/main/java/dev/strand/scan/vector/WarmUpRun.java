package dev.strand.scan.vector;

import dev.strand.scan.filter.BlockBatch;
import dev.strand.scan.filter.Buckets;
import dev.strand.scan.filter.Filter;
import dev.strand.scan.filter.Probes;
import dev.strand.scan.filter.Shuffles;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs and times each method that holds vector code, on a made-up text.
 *
 * <p>The JIT compiles for what it sees here. So every branch is taken, since one that is first
 * taken later discards the compiled code. And loops are long and candidates rare, as in a real
 * search: after short loops, it keeps a loop's counter in memory, at two thirds of the speed.
 */
final class WarmUpRun {
  /** Uncompiled, sifting a block takes about 200 ns or more; compiled, under 15. */
  private static final long FAST_NANOS_A_BLOCK = 40;

  /** Marking a block takes over 500 ns uncompiled, and under 50 compiled. */
  private static final long FAST_NANOS_A_MARK = 150;

  private static final int CALLS = 8;
  private static final int BLOCKS_A_CALL = 32;

  /** A sift ends here. Before it lie matches in both blocks of a step, and in each alone. */
  private static final int END = BLOCKS_A_CALL * Filter.LONGEST_BLOCK;

  private static final int[] MATCHES = {END - 8, END - 40, END - 72, END - 264, END - 500};
  private static final byte[] PATTERN = {1, 2, 3, 4, 5, 6, 7, 8};

  private final List<Filter> filters = new ArrayList<>();
  private final byte[] text = new byte[(BLOCKS_A_CALL + 2) * Filter.LONGEST_BLOCK];

  WarmUpRun(Vectors vectors, boolean buckets) {
    Probes probes = Probes.of(PATTERN);
    filters.addAll(List.of(vectors.levels(probes)));
    if (buckets) {
      filters.addAll(List.of(vectors.levels(Shuffles.of(Buckets.of(PATTERN), vectors.lanes()))));
    }
    for (int at : MATCHES) {
      System.arraycopy(PATTERN, 0, text, at, PATTERN.length);
    }
  }

  boolean isFast() {
    boolean fast = true;
    for (Filter filter : filters) {
      fast &= siftsFast(filter);
    }
    fast &= marksFast(filters.get(0));
    fast &= marksFast(filters.get(filters.size() - 1));
    return fast;
  }

  /** The matches fill a batch and do not, and one call is too short for a step of two blocks. */
  private boolean siftsFast(Filter filter) {
    int block = filter.block();
    long start = System.nanoTime();
    for (int call = 0; call < CALLS; call++) {
      filter.sift(text, END - BLOCKS_A_CALL * block, END, new BlockBatch(1 + call));
    }
    filter.sift(text, 0, block, new BlockBatch(1));
    return System.nanoTime() - start < CALLS * BLOCKS_A_CALL * FAST_NANOS_A_BLOCK;
  }

  private boolean marksFast(Filter filter) {
    BlockBatch batch = new BlockBatch(BLOCKS_A_CALL / 2);
    batch.fill(0, END, filter.block());
    long start = System.nanoTime();
    for (int call = 0; call < CALLS; call++) {
      filter.mark(text, batch);
    }
    return System.nanoTime() - start < FAST_NANOS_A_MARK * CALLS * batch.size;
  }
}
