package dev.strand.shell.find;

import dev.strand.shell.base.Failure;
import dev.strand.shell.bytes.Bytes;
import dev.strand.shell.corpus.Corpus;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;

/** The windows of a corpus in memory. They are ranges of its own array, so nothing is copied. */
final class LoadedWindows {
  /** A small corpus is still cut into so many jobs, as a slow search of it needs every core. */
  private static final int JOBS = 64;

  /** A part weighs so many bytes more than it has, so that a job of tiny parts stays small. */
  private static final int PART_WEIGHT = 256;

  private final Corpus corpus;
  private final WindowMatcher matcher;
  private final int size;
  private final ResultMerger merger;
  private final DoubleConsumer progress;
  private double done = Double.NaN;

  LoadedWindows(
      Corpus corpus,
      WindowMatcher matcher,
      int size,
      ResultMerger merger,
      DoubleConsumer progress) {
    this.corpus = corpus;
    this.matcher = matcher;
    this.size = size;
    this.merger = merger;
    this.progress = progress;
  }

  void run() {
    byte[] bytes = corpus.bytes();
    long jobSize = Math.min((long) Windows.A_JOB * size, Math.max(size, bytes.length / JOBS));
    long memory = (long) Windows.A_JOB * WindowResult.MOST_BYTES;
    try (OrderedExecutor<List<WindowResult>> pipeline =
        new OrderedExecutor<>(memory, this::add, () -> progress.accept(done))) {
      List<Window> job = new ArrayList<>();
      long weight = 0;
      for (Corpus.Part part : corpus.parts()) {
        int start = part.start();
        do {
          if (weight >= jobSize) {
            if (!submit(job, pipeline)) {
              return;
            }
            job = new ArrayList<>();
            weight = 0;
          }
          int end = end(start, part.end());
          boolean opens = start == part.start();
          job.add(new Window(part.origin(), opens, 0, bytes, part.start(), start, end, part.end()));
          weight += end - start + (opens ? (long) PART_WEIGHT : 0);
          start = end;
        } while (start < part.end());
      }
      submit(job, pipeline);
      pipeline.drain();
    }
  }

  /** Returns where the window ends that starts here, in a part that ends at {@code to}. */
  private int end(int start, int to) {
    if (to - start <= size) {
      return to;
    } else if (matcher.reach() != WindowMatcher.UNBOUNDED) {
      return Bytes.boundary(corpus.bytes(), start, start + size);
    }
    return matcher.crossesLines()
        ? to
        : Math.min(to, Bytes.indexOf(corpus.bytes(), start + size, to, '\n') + 1);
  }

  private boolean submit(List<Window> job, OrderedExecutor<List<WindowResult>> pipeline) {
    return pipeline.add(() -> result(job), false);
  }

  private List<WindowResult> result(List<Window> job) {
    List<WindowResult> results = new ArrayList<>();
    for (Window window : job) {
      Failure.throwIfCancelled();
      WindowResult result = merger.scan(window);
      results.add(result);
      if (merger.isEndedBy(result)) {
        break;
      }
    }
    return results;
  }

  private boolean add(List<WindowResult> results) {
    for (WindowResult result : results) {
      if (!merger.add(result)) {
        return false;
      }
      done = (double) result.window.end() / corpus.bytes().length;
    }
    progress.accept(done);
    return true;
  }
}
