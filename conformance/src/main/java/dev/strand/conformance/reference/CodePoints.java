package dev.strand.conformance.reference;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The named sets of code points in RE2's syntax, and case folding. The data is the JDK's. */
final class CodePoints {
  /** Each set as pairs of first and last character. */
  private static final Map<String, String> POSIX =
      Map.ofEntries(
          Map.entry("alnum", "09AZaz"),
          Map.entry("alpha", "AZaz"),
          Map.entry("ascii", "\0\177"),
          Map.entry("blank", "\t\t  "),
          Map.entry("cntrl", "\0\37\177\177"),
          Map.entry("digit", "09"),
          Map.entry("graph", "!~"),
          Map.entry("lower", "az"),
          Map.entry("print", " ~"),
          Map.entry("punct", "!/:@[`{~"),
          Map.entry("space", "\t\r  "),
          Map.entry("upper", "AZ"),
          Map.entry("word", "09AZaz__"),
          Map.entry("xdigit", "09AFaf"));

  /** The general categories in the order of {@link Character#getType}; RE2 has none for 0. */
  private static final List<String> CATEGORIES =
      List.of(
          "- Lu Ll Lt Lm Lo Mn Me Mc Nd Nl No Zs Zl Zp Cc Cf - Co Cs Pd Ps Pe Pc Po Sm Sc Sk So Pi Pf"
              .split(" "));

  static final IntPredicate DIGIT = ranges("09");
  static final IntPredicate SPACE = ranges("\t\n\f\r  ");
  static final IntPredicate WORD = ranges("09AZaz__");

  private CodePoints() {}

  private static IntPredicate ranges(String pairs) {
    return c -> {
      for (int at = 0; at < pairs.length(); at += 2) {
        if (c >= pairs.charAt(at) && c <= pairs.charAt(at + 1)) {
          return true;
        }
      }
      return false;
    };
  }

  static @Nullable IntPredicate posix(String name) {
    String pairs = POSIX.get(name);
    return pairs == null ? null : ranges(pairs);
  }

  static @Nullable IntPredicate unicode(String name) {
    if (name.equals("Any")) {
      return c -> true;
    }
    if (name.isEmpty() || !Character.isUpperCase(name.charAt(0))) {
      return null;
    }
    if (CATEGORIES.stream().anyMatch(category -> category.startsWith(name))) {
      return c -> CATEGORIES.get(Character.getType(c)).startsWith(name);
    }
    for (Character.UnicodeScript script : Character.UnicodeScript.values()) {
      if (script.name().equalsIgnoreCase(name)) {
        return c -> Character.UnicodeScript.of(c) == script;
      }
    }
    return null;
  }

  /** Returns the set with every other case of its members added. */
  static IntPredicate folded(IntPredicate set) {
    return c ->
        set.test(c) || Orbits.BY_FOLD.getOrDefault(fold(c), List.of()).stream().anyMatch(set::test);
  }

  /** Simple case folding leaves the Turkish dotted and dotless i alone. */
  private static int fold(int c) {
    return c == 0x130 || c == 0x131 ? c : Character.toLowerCase(Character.toUpperCase(c));
  }

  /** Returns the same set, remembering its answers for code points of one and two bytes. */
  static IntPredicate cached(IntPredicate set) {
    // Threads may race here: each writes the same value.
    byte[] known = new byte[0x800];
    return c -> {
      if (c >= known.length) {
        return set.test(c);
      }
      if (known[c] == 0) {
        known[c] = (byte) (set.test(c) ? 1 : -1);
      }
      return known[c] > 0;
    };
  }

  /** Built on first use. */
  private static final class Orbits {
    /** No plane after the second has letters with case. */
    private static final int CASED_LIMIT = 0x20000;

    static final Map<Integer, List<Integer>> BY_FOLD = build();

    private static Map<Integer, List<Integer>> build() {
      Map<Integer, List<Integer>> orbits = new HashMap<>();
      for (int c = 0; c < CASED_LIMIT; c++) {
        if (fold(c) != c) {
          orbits.computeIfAbsent(fold(c), folded -> new ArrayList<>(List.of(folded))).add(c);
        }
      }
      return orbits;
    }
  }
}
