package dev.strand.shell.family;

import dev.strand.api.Algorithm;
import java.util.List;

/** A family of algorithms, as far as the shell must know it. */
public interface Family<A extends Algorithm> {
  /** Returns the name that commands use. */
  String name();

  /** Returns the service interface. */
  Class<A> type();

  /** Returns the JDK's implementations, which the shell registers. */
  default List<A> baselines() {
    return List.of();
  }

  /** Returns false for an algorithm that must run only when the user asks for it. */
  default boolean mayServeUnasked(A algorithm) {
    return true;
  }
}
