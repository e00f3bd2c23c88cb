package dev.strand.shell.session;

import dev.strand.shell.base.Failure;
import dev.strand.shell.base.Feedback;
import dev.strand.shell.base.Folders;
import dev.strand.shell.corpus.Corpora;
import dev.strand.shell.family.Families;
import dev.strand.shell.host.BundleSet;
import dev.strand.shell.host.Host;
import dev.strand.shell.result.Result;
import java.io.InputStream;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Everything that lasts from one command to the next. */
public final class Session implements AutoCloseable {
  private final Folders folders;
  private final Feedback feedback;
  private final Corpora corpora;
  private final CompletableFuture<Host> host;
  private final Algorithms algorithms;
  private final Map<Class<?>, Object> kept = new ConcurrentHashMap<>();
  private final Foreground foreground;
  private volatile @Nullable Result last;
  private volatile boolean interactive;
  private boolean closed;

  /** Starts the framework in the background, so that it overlaps with reading the command. */
  public Session(Folders folders, InputStream standardInput, Feedback feedback) {
    this.folders = folders;
    this.feedback = feedback;
    host =
        CompletableFuture.supplyAsync(
            () -> new Host(BundleSet.in(folders.bundles()), Families.baselines(), feedback),
            start -> new Thread(start, "host start").start());
    foreground = new Foreground(feedback);
    corpora = new Corpora(standardInput, feedback);
    algorithms = new Algorithms(this::host, feedback);
  }

  public Folders folders() {
    return folders;
  }

  public Feedback feedback() {
    return feedback;
  }

  public Corpora corpora() {
    return corpora;
  }

  public Algorithms algorithms() {
    return algorithms;
  }

  public Host host() {
    try {
      return host.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof Failure failure ? failure : e;
    }
  }

  public Foreground foreground() {
    return foreground;
  }

  /** Returns true in the REPL, where a prompt follows each command and work may go on behind it. */
  public boolean interactive() {
    return interactive;
  }

  public void becomeInteractive() {
    interactive = true;
  }

  /**
   * Returns the one object of a type that a command keeps for later, making it on first use. If it
   * is {@link AutoCloseable}, it is closed with the session.
   */
  public <T> T keep(Class<T> type, Supplier<T> maker) {
    return type.cast(kept.computeIfAbsent(type, key -> maker.get()));
  }

  /** Returns the result of the latest command that had one. */
  public Optional<Result> last() {
    return Optional.ofNullable(last);
  }

  public void remember(Result result) {
    last = result;
  }

  /** Ends the running command and closes the session, when a signal is ending the process. */
  public void shutDown() {
    foreground.shutDown();
    close();
  }

  @Override
  public synchronized void close() {
    if (closed) {
      return;
    }
    closed = true;
    for (Object each : kept.values()) {
      try {
        if (each instanceof AutoCloseable closeable) {
          closeable.close();
        }
      } catch (Exception e) {
        feedback.warn("could not clean up: " + e);
      }
    }
    host.thenAccept(Host::close).exceptionally(alreadyReported -> null).join();
  }
}
