package dev.strand.conformance.check;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;

/** Ends a check: the algorithm did not do what the contract asks. */
public final class Mismatch extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public final String expected;
  public final String actual;

  public Mismatch(String expected, String actual) {
    super("expected " + expected + ", got " + actual, null, false, false);
    this.expected = expected;
    this.actual = actual;
  }

  public static void unless(boolean holds, String expected, String actual) {
    if (!holds) {
      throw new Mismatch(expected, actual);
    }
  }

  /** Compares two lists, and shows them from just before the first place where they differ. */
  public static <T> void unlessEqual(
      Supplier<String> context, List<T> expected, List<T> actual, Function<T, String> show) {
    int at = 0;
    while (at < expected.size()
        && at < actual.size()
        && Objects.deepEquals(expected.get(at), actual.get(at))) {
      at++;
    }
    if (at < expected.size() || at < actual.size()) {
      // Long items crowd the list, so few of them fit before the difference.
      boolean fits =
          at < ValueFormat.ITEMS
              && expected.stream().limit(at).mapToInt(item -> show.apply(item).length() + 1).sum()
                  < ValueFormat.LIST;
      int from = fits ? 0 : at - 1;
      throw new Mismatch(
          context.get() + ValueFormat.list(expected, from, show),
          ValueFormat.list(actual, from, show));
    }
  }

  public static void unlessUnchanged(String what, byte[] original, byte[] now) {
    if (!Arrays.equals(original, now)) {
      throw new Mismatch(what + " left unchanged", "changed to " + ValueFormat.bytes(now));
    }
  }
}
