package dev.strand.shell.bytes;

import dev.strand.shell.base.Failure;
import dev.strand.shell.base.Units;

/** Says before the work starts that it will not fit in the heap. */
public final class HeapCheck {
  /** The longest array that every JVM makes. */
  private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

  /** One thing may take this much of the free heap; the rest is for copying and working on it. */
  private static final double MAX_HEAP_FRACTION = 0.4;

  private HeapCheck() {}

  /** Returns true if there is room for a text, which spares a caller the cost of its message. */
  public static boolean fits(long bytes) {
    return bytes <= Math.min(LONGEST_ARRAY, MAX_HEAP_FRACTION * free());
  }

  /**
   * Refuses a text of so many bytes unless there is room for it.
   *
   * @param waysOut what the user can do, other than to enlarge the heap
   */
  public static void require(String what, long bytes, String waysOut) {
    require(what, bytes, 0, waysOut);
  }

  /** Does the same for a text of which {@code held} bytes are on the heap already. */
  public static void require(String what, long bytes, long held, String waysOut) {
    long room = Math.min(LONGEST_ARRAY, room(bytes, held, MAX_HEAP_FRACTION));
    if (bytes > room) {
      throw refusal(what, bytes, room, bytes > LONGEST_ARRAY, waysOut);
    }
  }

  /** Refuses many small objects, which need no room to be copied, unless they fit. */
  public static void requireObjects(String what, long bytes, String waysOut) {
    long room = room(bytes, 0, 2 * MAX_HEAP_FRACTION);
    if (bytes > room) {
      throw refusal(what, bytes, room, false, waysOut);
    }
  }

  private static long room(long wanted, long held, double share) {
    if (wanted > share * (free() + held)) {
      System.gc();
    }
    return (long) (share * (free() + held));
  }

  private static long free() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
  }

  private static Failure refusal(
      String what, long bytes, long room, boolean beyondArrays, String waysOut) {
    double heap = Math.max(3.0 * bytes, 2.0 * Runtime.getRuntime().maxMemory());
    return Failure.usage(
        what
            + " will not fit in memory, where there is room for "
            + Units.size((double) room)
            + "; "
            + waysOut
            + (beyondArrays
                ? "; even in a larger heap, a text has at most 2 GiB"
                : "; or give Java a larger heap, as with JAVA_OPTS=-Xmx"
                    + (long) Math.ceil(heap / (1 << 30))
                    + "g"));
  }
}
