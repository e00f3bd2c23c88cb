package dev.strand.shell.session;

import dev.strand.api.Algorithm;
import dev.strand.shell.base.Failure;
import dev.strand.shell.base.Feedback;
import dev.strand.shell.corpus.Corpus;
import dev.strand.shell.family.Families;
import dev.strand.shell.family.Family;
import dev.strand.shell.host.BundleSet;
import dev.strand.shell.host.Host;
import dev.strand.shell.host.Provider;
import dev.strand.text.internal.FoldedText;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Tells algorithms how much text is coming, through {@link Algorithm#warmUp}. */
final class WarmUps {
  /** On a smaller corpus, a search with -i is over before cold code is noticed. */
  private static final int LARGE = 1 << 25;

  /**
   * Ctrl-C stops the threads that a command has started. An algorithm is called from this group
   * instead, so that its warm-up is not among them.
   */
  private final ThreadGroup background = Thread.currentThread().getThreadGroup();

  private final Algorithms algorithms;
  private final Supplier<Host> host;
  private final Feedback feedback;
  private volatile boolean begun;

  /** The bundles at the latest renewal. */
  private volatile @Nullable BundleSet bundles;

  WarmUps(Algorithms algorithms, Supplier<Host> host, Feedback feedback) {
    this.algorithms = algorithms;
    this.host = host;
    this.feedback = feedback;
  }

  /** Marks the session as long-lived, so that its algorithms expect any amount of text. */
  void begin() {
    if (!begun) {
      begun = true;
      renew();
    }
  }

  /** In a long-lived session, warms up the algorithms now in use, in the background. */
  void renew() {
    if (begun) {
      start(this::announceSession);
    }
  }

  void renewIfBundlesChanged() {
    BundleSet before = bundles;
    if (before != null && !before.equals(host.get().bundles())) {
      renew();
    }
  }

  /** Warms the shell's own pass over a large corpus, which is the folding for -i. */
  void prepareFor(Corpus corpus) {
    if (begun && corpus.bytes().length >= LARGE) {
      start(() -> FoldedText.warmUp(corpus.bytes()));
    }
  }

  /** Tells one algorithm of a command's text, if its size is known. */
  void announce(Provider<?> provider, long bytes) {
    if (bytes == 0) {
      return;
    }
    Thread call =
        start(
            () -> {
              try {
                warmUp(provider, begun ? Long.MAX_VALUE : bytes);
              } catch (RuntimeException e) {
                feedback.warn("could not warm up: " + e.getMessage());
              }
            });
    try {
      call.join();
    } catch (InterruptedException e) {
      throw Failure.cancelled();
    }
  }

  private void announceSession() {
    for (Family<?> family : Families.ALL) {
      if (!family.warmsUpEarly()) {
        continue;
      }
      try {
        bundles = host.get().bundles();
        algorithms.candidates(family).stream()
            .findFirst()
            .ifPresent(provider -> warmUp(provider, Long.MAX_VALUE));
      } catch (RuntimeException e) {
        // The session has ended, or else the next search meets the same fault and reports it.
      }
    }
  }

  private static void warmUp(Provider<?> provider, long bytes) {
    provider.guard(
        () -> {
          provider.algorithm().warmUp(bytes);
          return provider;
        });
  }

  private Thread start(Runnable work) {
    Thread thread = new Thread(background, work, "warm-up");
    thread.setDaemon(true);
    thread.start();
    return thread;
  }
}
