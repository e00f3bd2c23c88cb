package dev.strand.scan;

import dev.strand.api.Costs;
import dev.strand.api.Exhibit;
import dev.strand.api.Finder;
import dev.strand.api.MatchSink;
import dev.strand.api.SearchAlgorithm;
import dev.strand.api.Table;
import java.util.Arrays;
import java.util.List;

/**
 * Crochemore and Perrin's Two-Way search (1991): at most 2n comparisons, in constant space.
 *
 * <ol>
 *   <li>Cut the pattern into a left and a right part at a critical position: one where the shortest
 *       repetition that fits both sides of the cut is as long as the period of the whole pattern.
 *       The shorter of the greatest suffixes, under the order of bytes and under its reverse,
 *       starts at one.
 *   <li>At each attempt, compare the right part from left to right. On a mismatch, shift so that
 *       the cut lies just past the text byte that differed.
 *   <li>If the right part matches, compare the left part from right to left, and report a match if
 *       that agrees too.
 *   <li>Then shift by the right part's period if the whole pattern has it too, and remember the
 *       prefix that is now known to match. Otherwise shift by one more than the longer part's
 *       length.
 * </ol>
 *
 * <p>Invariant: no unreported match starts before the present attempt, and the scan of the right
 * part never goes back in the text. Because the cut is critical, a shorter shift would contradict
 * the bytes just matched.
 *
 * <p>For example, "aab" is cut into "aa" and "b". In "abaaab", the "b" fails at positions 2, 3 and
 * 4, each time for a shift of one. It matches at 5, and "aa" then confirms the match at 3.
 */
public final class TwoWay implements SearchAlgorithm {
  @Override
  public String name() {
    return "two-way";
  }

  @Override
  public String summary() {
    return "Cuts the pattern at a critical position, then compares the right part forwards and"
        + " the left part backwards. A mismatch on the right shifts past the bytes that matched,"
        + " and anything else shifts by the period. It is linear, and needs no table.";
  }

  @Override
  public Costs costs() {
    return new Costs("n + m", "n + m", "1");
  }

  @Override
  public int ranking() {
    return 20;
  }

  @Override
  public Finder compile(byte[] pattern) {
    return factorize(pattern.clone());
  }

  /** Returns a search that keeps the given array. */
  static Scan factorize(byte[] pattern) {
    // Of the greatest suffixes under the two orders, the shorter starts at a critical position.
    Suffix ascending = greatestSuffix(pattern, 1);
    Suffix descending = greatestSuffix(pattern, -1);
    Suffix right = ascending.start > descending.start ? ascending : descending;
    int m = pattern.length;
    int cut = right.start;
    return Arrays.equals(pattern, 0, cut, pattern, right.period, right.period + cut)
        ? new Factors(pattern, cut, right.period, m - right.period)
        : new Factors(pattern, cut, Math.max(cut, m - cut) + 1, 0);
  }

  private record Suffix(int start, int period) {}

  private static Suffix greatestSuffix(byte[] pattern, int order) {
    int start = 0;
    int period = 1;
    int rival = 1;
    int agreed = 0;
    while (rival + agreed < pattern.length) {
      int sign = order * Byte.compareUnsigned(pattern[rival + agreed], pattern[start + agreed]);
      if (sign > 0) {
        start = rival++;
        period = 1;
        agreed = 0;
      } else if (sign < 0) {
        rival += agreed + 1;
        period = rival - start;
        agreed = 0;
      } else if (++agreed == period) {
        rival += period;
        agreed = 0;
      }
    }
    return new Suffix(start, period);
  }

  /** Once the right part matches, the pattern moves by shift, and its first kept bytes agree. */
  private record Factors(byte[] pattern, int cut, int shift, int kept) implements Scan {
    @Override
    public int scan(byte[] text, int from, int to, MatchSink sink) {
      int m = pattern.length;
      int known = 0;
      int right = cut;
      byte atCut = pattern[cut];
      int resume = Math.max(cut, kept);
      // The bytes that the attempt after a shift passes over; none in most periodic patterns.
      int gap = shift + resume - m;
      // The right part's scan never goes back, so one loop over the text serves all attempts. After
      // a mismatch, the pattern's cut moves on to the next byte that it matches.
      for (int i = from + Math.min(cut, to - from); i < to; i++) {
        if (text[i] != pattern[right]) {
          right = cut;
          known = 0;
          do {
            if (++i == to) {
              return to;
            }
          } while (text[i] != atCut);
        }
        if (++right == m) {
          int at = i + 1 - m;
          int left = cut;
          while (left > known && text[at + left - 1] == pattern[left - 1]) {
            left--;
          }
          if (left <= known && !sink.accept(at, at + m, 0)) {
            return at;
          }
          known = kept;
          right = resume;
          if (gap > 0) {
            i += Math.min(gap, to - 1 - i);
          }
        }
      }
      return to;
    }

    @Override
    public List<Exhibit> explain() {
      String left = Exhibit.label(Arrays.copyOf(pattern, cut));
      String right = Exhibit.label(Arrays.copyOfRange(pattern, cut, pattern.length));
      return List.of(
          new Table(
              "critical factorization",
              List.of("left", "right", "shift", "bytes kept"),
              List.of(List.of(left, right, shift, kept))));
    }
  }
}
