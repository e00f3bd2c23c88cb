package dev.strand.regex;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.strand.api.DeclinedException;
import dev.strand.api.GroupFinder;
import java.util.Arrays;
import java.util.List;
import java.util.regex.PatternSyntaxException;

/** A target for Jazzer. An input is an expression, a zero byte, and a text of any bytes. */
public final class Fuzz {
  private static final Hybrid HYBRID = new Hybrid();

  private Fuzz() {}

  /** Fails unless the expression is refused properly, or all the engines give one answer. */
  public static void fuzzerTestOneInput(byte[] input) {
    int split = 0;
    while (split < input.length && input[split] != 0) {
      split++;
    }
    String regex = new String(input, 0, split, UTF_8);
    byte[] text = Arrays.copyOfRange(input, Math.min(split + 1, input.length), input.length);
    try {
      GroupFinder hybrid = HYBRID.compile(regex);
      GroupFinder nfa = new Nfa().compile(regex);
      List<List<Integer>> expected = Engines.groups(nfa, text);
      check(Engines.groups(hybrid, text).equals(expected), "hybrid differs from nfa", regex);
      List<Integer> spans = Engines.spans(new LazyDfa().compile(regex), text);
      check(spans.equals(Re2j.spans(expected)), "lazy-dfa differs from nfa", regex);
    } catch (PatternSyntaxException error) {
      check(error.getIndex() >= 0 && error.getIndex() <= regex.length(), "no place", regex);
    } catch (DeclinedException declined) {
      String reason = String.valueOf(declined.getMessage());
      check(reason.contains("limit") || reason.contains("jdk-regex"), "no reason", regex);
    }
  }

  private static void check(boolean holds, String fault, String regex) {
    if (!holds) {
      throw new AssertionError(fault + " for " + regex);
    }
  }
}
