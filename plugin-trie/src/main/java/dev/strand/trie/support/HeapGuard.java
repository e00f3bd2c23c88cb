package dev.strand.trie.support;

import dev.strand.api.DeclinedException;

/** Lets a structure that grows with its input decline before the heap runs out. */
public final class HeapGuard {
  private HeapGuard() {}

  /** Declines unless {@code what} can have {@code bytes} more and leave an eighth of the heap. */
  public static void require(long bytes, String what) {
    if (bytes <= available()) {
      return;
    }
    if (bytes <= usable()) {
      // What looks taken may be garbage.
      System.gc();
      if (bytes <= available()) {
        return;
      }
    }
    throw tooSmall(
        what
            + " needs about "
            + megabytes(bytes)
            + " more, and the heap can spare "
            + megabytes(Math.max(0, available())));
  }

  public static DeclinedException tooSmall(String reason) {
    return new DeclinedException(reason + "; use less input, or raise -Xmx in JAVA_OPTS");
  }

  public static String megabytes(long bytes) {
    return ((bytes + (1 << 20) - 1) >> 20) + " MB";
  }

  private static long usable() {
    return Runtime.getRuntime().maxMemory() / 8 * 7;
  }

  private static long available() {
    Runtime runtime = Runtime.getRuntime();
    return usable() - (runtime.totalMemory() - runtime.freeMemory());
  }
}
