package dev.strand.shell.family;

import org.jspecify.annotations.Nullable;

/** The arguments of {@code compare} that belong to one family; picocli fills them in. */
public interface Arguments {
  /** Returns the CORPUS argument, if there was one. */
  @Nullable String corpus();

  /** Returns the PATTERN argument, if there was one. */
  default @Nullable String pattern() {
    return null;
  }

  /** Returns true if the user said what to search for. */
  default boolean hasPatterns() {
    return pattern() != null;
  }

  /** Returns true if a file is to be taken as it is, never converted or unpacked. */
  default boolean raw() {
    return false;
  }

  /** Makes the work, and its right answer. */
  Workload workload(WorkloadInput setting);
}
