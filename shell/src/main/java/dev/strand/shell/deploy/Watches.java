package dev.strand.shell.deploy;

import dev.strand.shell.base.Failure;
import dev.strand.shell.install.Sources;
import dev.strand.shell.install.Watcher;
import dev.strand.shell.session.Session;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/** A session's watched paths, each with a thread that installs what changes there. */
public final class Watches implements AutoCloseable {
  private final Session session;
  private final Map<Path, Thread> threads = new ConcurrentSkipListMap<>();

  private Watches(Session session) {
    this.session = session;
  }

  public static Watches of(Session session) {
    return session.keep(Watches.class, () -> new Watches(session));
  }

  public List<Path> paths() {
    return List.copyOf(threads.keySet());
  }

  /**
   * Installs what is there now, and from then on what changes, between one command and the next.
   */
  public void start(Path path, Deployer.Terms terms) {
    stop(path);
    Watcher watcher = new Watcher(path);
    install(watcher.present(), terms);
    // The thread is not the command's, to be ended with it by Ctrl-C.
    Thread thread =
        new Thread(
            Thread.currentThread().getThreadGroup().getParent(),
            () -> follow(watcher, files -> session.betweenCommands(() -> install(files, terms))),
            "watch " + path);
    thread.setDaemon(true);
    threads.put(path, thread);
    thread.start();
  }

  /** Watches on the calling thread, until that is interrupted. */
  public void await(Path path, Deployer.Terms terms) {
    Watcher watcher = new Watcher(path);
    install(watcher.present(), terms);
    session.feedback().tell("watching " + path + "; Ctrl-C ends it");
    follow(watcher, files -> install(files, terms));
  }

  private static void follow(Watcher watcher, Consumer<List<Path>> action) {
    while (!Thread.currentThread().isInterrupted()) {
      LockSupport.parkNanos(Watcher.INTERVAL.toNanos());
      List<Path> files = watcher.poll();
      if (!files.isEmpty()) {
        action.accept(files);
      }
    }
  }

  /** Files go in together, as one may need another; failing that, each good one by itself. */
  private void install(List<Path> files, Deployer.Terms terms) {
    if (files.isEmpty()) {
      return;
    }
    List<String> sources = files.stream().map(Path::toString).toList();
    try {
      BundleChange change =
          Deployer.of(session).deploy(Sources.Options.NONE, s -> s.add(sources), terms);
      session.feedback().tell(change.message() + "\n" + String.join("\n", change.notes()));
    } catch (Failure e) {
      if (e.status() == Failure.CANCELLED) {
        Thread.currentThread().interrupt();
      } else if (files.size() > 1) {
        files.forEach(file -> install(List.of(file), terms));
      } else {
        session.feedback().warn(String.valueOf(e.getMessage()));
      }
    }
  }

  /** Returns false if the path was not being watched. */
  public boolean stop(Path path) {
    Thread thread = threads.remove(path);
    if (thread == null) {
      return false;
    }
    thread.interrupt();
    try {
      thread.join(Duration.ofSeconds(5).toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return true;
  }

  @Override
  public void close() {
    paths().forEach(this::stop);
  }
}
