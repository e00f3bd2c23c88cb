package dev.strand.shell.trace;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * How much of its input an algorithm read on a workload.
 *
 * @param each the bytes read in one search, sort or look-up; null if there is no count
 * @param perByte the reads for each byte of the input; null if there is no count
 * @param unseen why there is no count, or null if there is one
 */
public record Reads(@Nullable Double each, @Nullable Double perByte, @Nullable String unseen)
    implements Serializable {

  static Reads none(String why) {
    return new Reads(null, null, why);
  }
}
