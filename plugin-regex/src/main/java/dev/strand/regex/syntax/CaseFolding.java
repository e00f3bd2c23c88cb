package dev.strand.regex.syntax;

import java.util.Arrays;

/** Unicode's simple case folding, derived from the JDK's case mappings. */
public final class CaseFolding {
  private static final int LONG_S = 0x17F;
  private static final int KELVIN_SIGN = 0x212A;

  private CaseFolding() {}

  /** Returns the set with every code point that folds to the same as one of its members. */
  public static CodePointSet close(CodePointSet set) {
    CodePointSet.Builder closed = new CodePointSet.Builder().add(set);
    if (set.ceiling(0x80) == CodePointSet.NONE) {
      addAsciiCases(set, closed);
    } else {
      Orbits.addCases(set, closed);
    }
    return closed.build();
  }

  /** Spares the commonest expressions the milliseconds that building {@link Orbits} takes. */
  private static void addAsciiCases(CodePointSet set, CodePointSet.Builder closed) {
    for (int member = set.ceiling('A'); member <= 'z'; member = set.ceiling(member + 1)) {
      int lower = Character.toLowerCase(member);
      int upper = Character.toUpperCase(member);
      closed.add(lower, lower).add(upper, upper);
      if (lower == 's') {
        closed.add(LONG_S, LONG_S);
      } else if (lower == 'k') {
        closed.add(KELVIN_SIGN, KELVIN_SIGN);
      }
    }
  }

  /** Every code point that folds to another, in order, beside what it folds to. */
  private static final class Orbits {
    /** First and last of the stretches with cased letters; between them lie ideographs. */
    private static final int[] CASED = {0, 0x2DFF, 0xA640, 0xABFF, 0xFB00, 0x1FFFF};

    private static final int DOTTED_CAPITAL_I = 0x130;
    private static final int DOTLESS_I = 0x131;
    private static final int[] PAIRS = pairs();

    private static int[] pairs() {
      int[] pairs = new int[4096];
      int size = 0;
      for (int stretch = 0; stretch < CASED.length; stretch += 2) {
        for (int point = CASED[stretch]; point <= CASED[stretch + 1]; point++) {
          int folded = fold(point);
          if (folded != point) {
            if (size == pairs.length) {
              pairs = Arrays.copyOf(pairs, 2 * size);
            }
            pairs[size++] = point;
            pairs[size++] = folded;
          }
        }
      }
      return Arrays.copyOf(pairs, size);
    }

    /** The two Turkish letters map to i and I, but fold only under Turkish rules. */
    private static int fold(int point) {
      return point == DOTTED_CAPITAL_I || point == DOTLESS_I
          ? point
          : Character.toLowerCase(Character.toUpperCase(point));
    }

    static void addCases(CodePointSet set, CodePointSet.Builder closed) {
      CodePointSet.Builder folds = new CodePointSet.Builder().add(set);
      for (int i = 0; i < PAIRS.length; i += 2) {
        if (set.contains(PAIRS[i])) {
          folds.add(PAIRS[i + 1], PAIRS[i + 1]);
        }
      }
      CodePointSet folded = folds.build();
      closed.add(folded);
      for (int i = 0; i < PAIRS.length; i += 2) {
        if (folded.contains(PAIRS[i + 1])) {
          closed.add(PAIRS[i], PAIRS[i]);
        }
      }
    }
  }
}
