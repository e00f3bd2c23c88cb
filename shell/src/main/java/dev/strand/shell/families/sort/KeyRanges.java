package dev.strand.shell.families.sort;

import dev.strand.api.SortAlgorithm;
import dev.strand.shell.base.Failure;
import dev.strand.shell.base.Units;
import dev.strand.shell.bytes.ParallelTasks;
import dev.strand.shell.corpus.Corpus;
import dev.strand.shell.corpus.KeySplitter;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/**
 * A corpus's keys, cut into ranges that can be sorted apart: a sample sort, whose ranges go to the
 * user's algorithm. A small corpus is one range.
 *
 * <ol>
 *   <li>Draw {@link Splitters} from the text.
 *   <li>Cut the text into blocks, and group each block's keys by range ({@link KeyDistributor}). A
 *       {@link KeyRange} is then one slice of every block.
 *   <li>For each range, copy its keys out, sort them, and write them back over its slices.
 * </ol>
 *
 * <p>No key of a range is above a key of the next, so nothing is left to merge. With the splitter
 * "c", the blocks "e c d" and "b f a" become "c|e d" and "b a|f". The ranges are "c b a" and "e d
 * f", and sorting them leaves "a|d e" and "b c|f".
 *
 * <p>Steps 2 and 3 run on all cores. Only the keys of the ranges at hand are arrays of their own;
 * they stay in the cache, and die before the collector has to move them.
 */
public final class KeyRanges {
  /** A shorter text is not worth dividing. */
  private static final int LEAST_DIVIDED = 8 << 20;

  /** About the length of a block and of a range, as long as that makes no more than MOST_PARTS. */
  private static final int PART = 512 << 10;

  /** There is a slice for each pair of block and range, so both are limited. */
  private static final int MOST_PARTS = 512;

  /** The heap that a thread may need for a part of short keys, as a multiple of its length. */
  private static final int HEAP_PER_BYTE = 64;

  private static final int OUTPUT_BUFFER = 1 << 16;

  private final Corpus corpus;
  private final String noun;
  private final int threads;
  private final List<KeyRange> ranges = new ArrayList<>();

  private KeyRanges(Corpus corpus, KeySplitter.Kind kind, int parts, boolean shared) {
    this.corpus = corpus;
    noun = kind == KeySplitter.Kind.WORD ? "word" : "line";
    byte[] text = corpus.bytes();
    int part = text.length / parts + 1;
    Runtime runtime = Runtime.getRuntime();
    long affordable = (runtime.maxMemory() - text.length) / HEAP_PER_BYTE / part;
    threads = (int) Math.max(1, Math.min(runtime.availableProcessors(), affordable));
    if (shared) {
      KeySplitter.requireRoom(corpus, noun + "s", text.length, parts);
    }
    Splitters splitters = Splitters.sample(text, kind, parts);
    int[] cuts = new int[parts + 1];
    for (int i = 0; i < parts; i++) {
      cuts[i + 1] =
          kind.nextCut(text, cuts[i] + Math.min(part, text.length - cuts[i]), text.length);
    }
    KeyDistributor.Block[] blocks = new KeyDistributor.Block[parts];
    ParallelTasks.run(
        parts,
        threads,
        () -> {
          KeyDistributor distributor = new KeyDistributor(text, kind, splitters);
          return i -> blocks[i] = distributor.distribute(cuts[i], cuts[i + 1], !shared);
        });
    for (int i = 0; i < splitters.ranges(); i++) {
      ranges.add(range(blocks, i));
    }
  }

  /**
   * Divides a corpus's words or lines.
   *
   * @param shared false if nobody else has the corpus, whose bytes are then written over
   */
  public static KeyRanges of(Corpus corpus, boolean words, boolean shared) {
    int length = corpus.bytes().length;
    int parts = Math.min(MOST_PARTS, Integer.highestOneBit(length / PART));
    return of(corpus, words, shared, length < LEAST_DIVIDED ? 1 : parts);
  }

  /** Like the other, in so many blocks and ranges, which is a power of two. */
  static KeyRanges of(Corpus corpus, boolean words, boolean shared, int parts) {
    return new KeyRanges(
        corpus, words ? KeySplitter.Kind.WORD : KeySplitter.Kind.LINE, parts, shared);
  }

  private static KeyRange range(KeyDistributor.Block[] blocks, int index) {
    KeyRange range = new KeyRange();
    for (KeyDistributor.Block block : blocks) {
      int[] bounds = block.bounds();
      range.add(block.array(), bounds[index], bounds[index + 1], block.counts()[index]);
    }
    return range;
  }

  /** Sorts the keys, and returns this. If the algorithm declines, another may be tried. */
  public KeyRanges sort(SortAlgorithm algorithm, boolean unique, boolean reverse) {
    String all = Units.count(count(), noun);
    ParallelTasks.run(
        ranges.size(), threads, () -> new Sorter(algorithm, new SortQuery(unique, reverse), all));
    if (reverse) {
      Collections.reverse(ranges);
    }
    return this;
  }

  public int count() {
    int count = 0;
    for (KeyRange range : ranges) {
      count += range.count();
    }
    return count;
  }

  /** Passes a copy of each key. */
  public void forEach(Consumer<byte[]> action) {
    for (KeyRange range : ranges) {
      Arrays.asList(range.keys(new byte[range.length()])).forEach(action);
    }
  }

  /** Writes each key with an LF after it. */
  public void writeTo(OutputStream out) throws IOException {
    OutputStream buffered = new BufferedOutputStream(out, OUTPUT_BUFFER);
    for (KeyRange range : ranges) {
      Failure.throwIfCancelled();
      range.writeTo(buffered);
    }
    buffered.flush();
  }

  /** One thread's share of the sorting. */
  private final class Sorter implements IntConsumer {
    private final SortAlgorithm algorithm;
    private final SortQuery query;
    private final String all;
    private byte[] buffer = {};

    Sorter(SortAlgorithm algorithm, SortQuery query, String all) {
      this.algorithm = algorithm;
      this.query = query;
      this.all = all;
    }

    @Override
    public void accept(int index) {
      KeyRange range = ranges.get(index);
      KeySplitter.requireRoom(corpus, all, 2L * range.length(), range.count());
      buffer = buffer.length < range.length() ? new byte[range.length()] : buffer;
      byte[][] keys = range.keys(buffer);
      algorithm.sort(keys);
      range.replace(keys, query.finish(keys), buffer);
    }
  }
}
