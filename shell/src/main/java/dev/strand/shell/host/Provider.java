package dev.strand.shell.host;

import dev.strand.api.Algorithm;
import dev.strand.api.DeclinedException;
import dev.strand.shell.base.Failure;
import dev.strand.shell.base.OutputFailure;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.PatternSyntaxException;

/**
 * An algorithm as one bundle provides it.
 *
 * @param bundle the bundle's symbolic name, less any leading {@code dev.strand.}
 * @param shadowed true if a later bundle has taken over the name
 */
public record Provider<A extends Algorithm>(
    String name, String bundle, String version, int ranking, boolean shadowed, A algorithm) {

  /** Returns the name that reaches this provider, whether it is shadowed or not. */
  public String qualifiedName() {
    return name + "@" + bundle;
  }

  /** Returns the shortest name that reaches this provider. */
  public String label() {
    return shadowed ? qualifiedName() : name;
  }

  /** Returns this provider as one of {@code type}, if it is one. */
  public <B extends Algorithm> Optional<Provider<B>> as(Class<B> type) {
    return type.isInstance(algorithm)
        ? Optional.of(
            new Provider<>(name, bundle, version, ranking, shadowed, type.cast(algorithm)))
        : Optional.empty();
  }

  /** Runs work that calls the algorithm, and blames the algorithm if it crashes. */
  public <R> R guard(Supplier<R> work) {
    try {
      return work.get();
    } catch (Failure | OutputFailure | DeclinedException | PatternSyntaxException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError | LinkageError | AssertionError e) {
      throw Failure.check(label() + " crashed: " + e, e);
    }
  }
}
