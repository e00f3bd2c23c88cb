package dev.strand.shell.family;

import dev.strand.api.Algorithm;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;

/** A job with its right answer. It is made in the shell and run in a worker JVM. */
public interface Workload extends Serializable {
  /**
   * A part of the job that is timed by itself.
   *
   * @param operations how many searches or look-ups one run makes; times are given for one
   * @param bytes how much input one run covers, or 0 for a preparation, which has no throughput
   */
  record Phase(String name, int operations, long bytes) implements Serializable {}

  /**
   * The arrays whose reads are counted in the first phase.
   *
   * @param key names the count for programs
   */
  record Watched(String key, List<byte[]> arrays) {}

  /** Says what the job is, such as {@code 'the' in en.txt, 878 KiB}. */
  String description();

  /** Says what every algorithm was checked for, such as {@code find the same 513 matches}. */
  String check();

  /** Returns how many matches or keys the right answer has. */
  long count();

  /** Returns the phases; the first is the one that ranks, unless the user picks another. */
  List<Phase> phases();

  /** Returns every array that an algorithm is given, and must leave as it is. */
  List<byte[]> inputs();

  /** Returns what {@code --reads} counts, or nothing if the input comes as a stream. */
  default Optional<Watched> watched() {
    return Optional.empty();
  }

  /**
   * Does the job once with an algorithm of the family, and checks the whole answer.
   *
   * @throws WrongAnswer if it differs from the right one
   */
  Trial start(Algorithm algorithm) throws IOException;

  /** Like {@link #start}, for an algorithm that has passed the check, which may be left out. */
  default Trial resume(Algorithm algorithm) throws IOException {
    return start(algorithm);
  }

  /** Returns true if a JVM that has run the check is no longer fit for timing. */
  default boolean checkedApart() {
    return false;
  }
}
