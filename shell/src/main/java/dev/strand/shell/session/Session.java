package dev.strand.shell.session;

import dev.strand.shell.base.Failure;
import dev.strand.shell.base.Feedback;
import dev.strand.shell.base.Folders;
import dev.strand.shell.corpus.Corpora;
import dev.strand.shell.corpus.Corpus;
import dev.strand.shell.host.Host;
import dev.strand.shell.install.Installation;
import dev.strand.shell.install.Installer;
import dev.strand.shell.result.Result;
import java.io.InputStream;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Everything that lasts from one command to the next. */
public final class Session implements AutoCloseable {
  private final Folders folders;
  private final Feedback feedback;
  private final Corpora corpora;
  private final CompletableFuture<Framework> framework;
  private final ReentrantLock commandLock = new ReentrantLock(true);
  private final Algorithms algorithms;
  private final Map<Class<?>, Object> singletons = new ConcurrentHashMap<>();
  private final Foreground foreground;
  private volatile @Nullable Result last;
  private volatile boolean interactive;
  private volatile boolean oneCommand;
  private boolean closed;

  /** The running host, the files that it was started from, and what changes both. */
  private record Framework(Installation installation, Host host, Installer installer) {
    static Framework start(Folders folders, Feedback feedback) {
      Installation installation = new Installation(folders, feedback);
      Host host = installation.startHost(feedback);
      return new Framework(installation, host, new Installer(installation, host));
    }

    void close() {
      try (installation) {
        host.close();
      }
    }
  }

  /** Starts the framework in the background, so that it overlaps with reading the command. */
  public Session(Folders folders, InputStream standardInput, Feedback feedback) {
    this.folders = folders;
    this.feedback = feedback;
    framework =
        CompletableFuture.supplyAsync(
            () -> Framework.start(folders, feedback),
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
    return framework().host();
  }

  public Installer installer() {
    return framework().installer();
  }

  /** Waits until the framework has started. */
  private Framework framework() {
    try {
      return framework.join();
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

  /** Returns true if the session ends with its first command, so that nothing can run behind it. */
  public boolean oneCommand() {
    return oneCommand;
  }

  public void endAfterOneCommand() {
    oneCommand = true;
    corpora.streamStandardInput();
  }

  /** Has the algorithms in use warm up in the background, unless no command can follow. */
  public void expectSearches() {
    if (!oneCommand) {
      algorithms.warmUps().begin();
    }
  }

  /** Keeps a corpus as the default, and returns true if it took the place of another. */
  public boolean add(Corpus corpus) {
    boolean replaced = corpora.add(corpus);
    algorithms.warmUps().prepareFor(corpus);
    return replaced;
  }

  /** Runs a command, which sees the same bundles throughout unless it changes them itself. */
  public <T> T runCommand(Supplier<T> command) {
    commandLock.lock();
    try {
      return foreground.run(command);
    } finally {
      commandLock.unlock();
    }
  }

  /** Waits until no command runs, and keeps the next one waiting while it does the work. */
  public void betweenCommands(Runnable work) {
    try {
      commandLock.lockInterruptibly();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return;
    }
    try {
      work.run();
    } finally {
      commandLock.unlock();
    }
  }

  public void becomeInteractive() {
    interactive = true;
  }

  /**
   * Returns the one object of a type that a command keeps for later, making it on first use. If it
   * is {@link AutoCloseable}, it is closed with the session.
   */
  public <T> T keep(Class<T> type, Supplier<T> maker) {
    return type.cast(singletons.computeIfAbsent(type, key -> maker.get()));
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
    for (Object each : singletons.values()) {
      try {
        if (each instanceof AutoCloseable closeable) {
          closeable.close();
        }
      } catch (Exception e) {
        feedback.warn("could not clean up: " + e);
      }
    }
    framework.thenAccept(Framework::close).exceptionally(alreadyReported -> null).join();
  }
}
