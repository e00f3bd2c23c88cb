package dev.strand.regex;

import dev.strand.api.Algorithm;
import dev.strand.api.DeclinedException;
import dev.strand.api.Finder;
import dev.strand.api.MultiSearchAlgorithm;
import dev.strand.api.SearchAlgorithm;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Where {@link Hybrid} finds the search and multi algorithms of other plugins. */
interface Services {
  /**
   * A finder, and the name and ranking of the algorithm that compiled it.
   *
   * @param withdrawn true once that algorithm's bundle has stopped, after which the finder may be
   *     unable to load its classes
   */
  record Compiled(String algorithm, int ranking, Finder finder, BooleanSupplier withdrawn) {
    /** Returns null if the algorithm declines, or is a baseline. */
    static <A extends Algorithm> @Nullable Compiled by(
        A algorithm, int ranking, Function<A, Finder> compile, BooleanSupplier withdrawn) {
      try {
        return ranking < 0
            ? null
            : new Compiled(algorithm.name(), ranking, compile.apply(algorithm), withdrawn);
      } catch (DeclinedException declined) {
        return null;
      }
    }
  }

  /**
   * Compiles with the family's highest-ranked algorithm that does not decline, if there is one.
   * Those ranked below 0 are baselines, which copy the text, and are never asked.
   */
  <A extends Algorithm> @Nullable Compiled best(Class<A> family, Function<A, Finder> compile);

  default @Nullable Compiled compile(List<byte[]> literals) {
    Compiled single =
        literals.size() == 1
            ? best(SearchAlgorithm.class, search -> search.compile(literals.get(0)))
            : null;
    return single != null
        ? single
        : best(MultiSearchAlgorithm.class, multi -> multi.compile(literals));
  }
}
