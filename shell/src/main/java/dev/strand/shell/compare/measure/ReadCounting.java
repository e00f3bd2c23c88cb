package dev.strand.shell.compare.measure;

import static java.util.Objects.requireNonNull;

import dev.strand.shell.base.Failure;
import dev.strand.shell.compare.rank.Row;
import dev.strand.shell.family.Workload;
import dev.strand.shell.trace.ReadCounter;
import dev.strand.shell.trace.Reads;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Serves {@code --reads}: after the timing, one instrumented run of each ranked algorithm. */
record ReadCounting(ReadCounter counter, List<Candidate.Name> names) {
  /** A watched run may take this many times the limit of a timed one. */
  private static final int SLOWER = 10;

  static void requireCountable(Workload workload) {
    if (workload.watched().isEmpty()) {
      throw Failure.usage(
          "--reads counts the reads of a text or of keys, but this family reads a stream");
    }
  }

  /** Puts the counts among the rows' figures, and returns why each of the others has none. */
  Map<String, String> add(
      List<Row> rows, Workload workload, Duration timeout, Consumer<String> doing) {
    Map<String, String> unseen = new LinkedHashMap<>();
    for (Candidate.Name name : names) {
      int index = rows.stream().map(Row::algorithm).toList().indexOf(name.label());
      Row.Measured measured = rows.get(index).measured();
      if (measured == null) {
        continue;
      }
      doing.accept("counting the reads of " + name.label());
      Reads reads = counter.count(name.id(), workload, timeout.multipliedBy(SLOWER));
      if (reads.unseen() != null) {
        unseen.put(name.label(), reads.unseen());
      } else {
        Row.Measured counted =
            measured
                .with(workload.watched().orElseThrow().key(), requireNonNull(reads.each()))
                .with(Row.READS_PER_BYTE, requireNonNull(reads.perByte()));
        rows.set(index, Row.ok(name.label(), counted));
      }
    }
    return unseen;
  }
}
