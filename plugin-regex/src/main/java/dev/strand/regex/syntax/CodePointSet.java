package dev.strand.regex.syntax;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable set of code points, held as sorted ranges that neither overlap nor touch. */
public final class CodePointSet {
  /** What {@link #ceiling} returns when there is no member left: above every code point. */
  public static final int NONE = Character.MAX_CODE_POINT + 1;

  public static final CodePointSet EMPTY = new CodePointSet(new int[0]);
  static final CodePointSet ALL = range(0, Character.MAX_CODE_POINT);

  /** Range r holds {@code bounds[2 * r]} up to, but not including, {@code bounds[2 * r + 1]}. */
  private final int[] bounds;

  private CodePointSet(int[] bounds) {
    this.bounds = bounds;
  }

  public static CodePointSet of(int codePoint) {
    return range(codePoint, codePoint);
  }

  static CodePointSet range(int first, int last) {
    return new CodePointSet(new int[] {first, last + 1});
  }

  /** Returns the set of the ranges whose first and last members alternate in {@code pairs}. */
  static CodePointSet ranges(String pairs) {
    Builder set = new Builder();
    for (int i = 0; i < pairs.length(); i += 2) {
      set.add(pairs.charAt(i), pairs.charAt(i + 1));
    }
    return set.build();
  }

  public int rangeCount() {
    return bounds.length / 2;
  }

  int first(int range) {
    return bounds[2 * range];
  }

  int last(int range) {
    return bounds[2 * range + 1] - 1;
  }

  public int size() {
    int size = 0;
    for (int range = 0; range < rangeCount(); range++) {
      size += last(range) - first(range) + 1;
    }
    return size;
  }

  public boolean contains(int codePoint) {
    return boundsUpTo(codePoint) % 2 == 1;
  }

  public boolean containsAll(int first, int last) {
    int passed = boundsUpTo(first);
    return passed % 2 == 1 && last < bounds[passed];
  }

  /** Returns the least member that is at least {@code codePoint}, or {@link #NONE}. */
  public int ceiling(int codePoint) {
    int passed = boundsUpTo(codePoint);
    if (passed % 2 == 1) {
      return codePoint;
    }
    return passed < bounds.length ? bounds[passed] : NONE;
  }

  public boolean intersects(CodePointSet other) {
    for (int range = 0; range < rangeCount(); range++) {
      if (other.ceiling(first(range)) <= last(range)) {
        return true;
      }
    }
    return false;
  }

  public CodePointSet union(CodePointSet other) {
    return new Builder().add(this).add(other).build();
  }

  CodePointSet complement() {
    Builder gaps = new Builder();
    int next = 0;
    for (int range = 0; range < rangeCount(); range++) {
      gaps.add(next, first(range) - 1);
      next = last(range) + 1;
    }
    return gaps.add(next, Character.MAX_CODE_POINT).build();
  }

  /** Returns the members that UTF-8 can encode, which are all but the surrogates. */
  CodePointSet encodable() {
    if (ceiling(Character.MIN_SURROGATE) > Character.MAX_SURROGATE) {
      return this;
    }
    return complement().union(range(Character.MIN_SURROGATE, Character.MAX_SURROGATE)).complement();
  }

  private int boundsUpTo(int codePoint) {
    int index = Arrays.binarySearch(bounds, codePoint);
    return index >= 0 ? index + 1 : -index - 1;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CodePointSet set && Arrays.equals(bounds, set.bounds);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bounds);
  }

  /** Collects ranges in any order. */
  public static final class Builder {
    /** A range's first member is in the high half, so that sorting orders ranges by it. */
    private long[] ranges = new long[4];

    private int count;

    /** Adds nothing if {@code last} is below {@code first}. */
    public Builder add(int first, int last) {
      if (first <= last) {
        if (count == ranges.length) {
          merge();
          ranges = Arrays.copyOf(ranges, Math.max(ranges.length, 2 * count));
        }
        ranges[count++] = ((long) first << 32) | last;
      }
      return this;
    }

    Builder add(CodePointSet set) {
      for (int range = 0; range < set.rangeCount(); range++) {
        add(set.first(range), set.last(range));
      }
      return this;
    }

    public CodePointSet build() {
      merge();
      int[] bounds = new int[2 * count];
      for (int i = 0; i < count; i++) {
        bounds[2 * i] = (int) (ranges[i] >>> 32);
        bounds[2 * i + 1] = (int) ranges[i] + 1;
      }
      return new CodePointSet(bounds);
    }

    private void merge() {
      Arrays.sort(ranges, 0, count);
      int kept = 0;
      for (int i = 0; i < count; i++) {
        if (kept > 0 && (ranges[i] >>> 32) <= (int) ranges[kept - 1] + 1L) {
          ranges[kept - 1] += Math.max(0, (int) ranges[i] - (int) ranges[kept - 1]);
        } else {
          ranges[kept++] = ranges[i];
        }
      }
      count = kept;
    }
  }
}
