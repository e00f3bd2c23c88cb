package dev.strand.benchmarks.lines;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/** Measures the workloads of one kind, and prints a row for each. */
public final class LineBenchmark {
  private static final Duration TURN = Duration.ofMillis(35);
  private static final String USAGE = "usage: LineBenchmark CORPORA literal|regex|words";

  private LineBenchmark() {}

  /** Takes the corpus folder and a kind: {@code literal}, {@code regex} or {@code words}. */
  public static void main(String[] args) throws IOException {
    if (args.length != 2) {
      exit(USAGE);
    }
    Workloads workloads = new Workloads(Path.of(args[0]));
    try {
      switch (args[1]) {
        case "literal" -> report("String.contains", workloads.literals());
        case "regex" -> report("java.util.regex", workloads.regexes());
        case "words" -> report("hankcs Aho-Corasick", workloads.wordSets());
        default -> exit(USAGE);
      }
    } catch (NoSuchFileException e) {
      exit("no file " + e.getFile() + "; docs/performance.md says how to get the corpora");
    }
  }

  private static void report(String peer, List<Workload> workloads) {
    System.out.printf("%n ratio  Strand ns  peer ns  misses  bytes/miss  against %s%n", peer);
    for (Workload workload : workloads) {
      Workload.Measurement measured = workload.measure(TURN);
      System.out.printf(
          Locale.ROOT,
          "%6.2f %10.1f %8.1f %6.0f%% %11.2f  %s%n",
          measured.ratio(),
          measured.strandNanos(),
          measured.peerNanos(),
          100.0 * measured.misses() / workload.lines().length,
          measured.bytesPerMiss(),
          workload.name());
    }
  }

  private static void exit(String message) {
    System.err.println(message);
    System.exit(2);
  }
}
