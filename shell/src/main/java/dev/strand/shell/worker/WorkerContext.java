package dev.strand.shell.worker;

import dev.strand.api.Algorithm;
import dev.strand.shell.host.Host;
import dev.strand.shell.host.Provider;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** What a {@link Task} finds in the worker JVM. */
public final class WorkerContext {
  private final Host host;
  private final Map<Class<?>, Object> kept = new HashMap<>();
  private volatile Supplier<String> doing = () -> "";
  private volatile long stepStart = System.nanoTime();

  WorkerContext(Host host) {
    this.host = host;
  }

  public Host host() {
    return host;
  }

  /** Returns the algorithm with the given {@link Provider#qualifiedName}. */
  public Algorithm algorithm(String qualifiedName) {
    return host.find(qualifiedName)
        .orElseThrow(
            () -> new IllegalStateException(qualifiedName + " did not start in the worker JVM"))
        .algorithm();
  }

  /** Returns the one object of a type that outlasts tasks, making it on first use. */
  public <T> T keep(Class<T> type, Supplier<T> maker) {
    return type.cast(kept.computeIfAbsent(type, key -> maker.get()));
  }

  /** Says what is running now. It is asked for only if the task hangs, throws or ends the JVM. */
  public void doing(Supplier<String> description) {
    doing = description;
  }

  /** Like {@link #doing(Supplier)}, and the task's time limit starts afresh. */
  public void step(Supplier<String> description) {
    doing = description;
    stepStart = System.nanoTime();
  }

  Duration sinceStep() {
    return Duration.ofNanos(System.nanoTime() - stepStart);
  }

  String doing() {
    return doing.get();
  }
}
