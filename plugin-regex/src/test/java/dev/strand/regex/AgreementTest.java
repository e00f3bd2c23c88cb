package dev.strand.regex;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.re2j.Pattern;
import dev.strand.api.Finder;
import dev.strand.api.GroupFinder;
import dev.strand.api.RegexAlgorithm;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class AgreementTest {
  private static final int PATTERNS = Integer.getInteger("strand.regex.patterns", 1500);

  @ParameterizedTest
  @MethodSource(Engines.ALL)
  void generatedPatternsMatchAndCaptureAsInRe2j(RegexAlgorithm engine) {
    RandomRegex random = new RandomRegex(1);
    for (int i = 0; i < PATTERNS; i++) {
      String regex = random.regex();
      Pattern reference = Pattern.compile(regex);
      Finder finder = engine.compile(regex);
      for (int pieces : new int[] {2, 8, 40}) {
        assertAgrees(finder, reference, random.text(pieces));
      }
    }
  }

  @ParameterizedTest
  @MethodSource(Engines.ALL)
  void shortcutsKeepTheLeftmostMatch(RegexAlgorithm engine) {
    String[] regexes = {
      "(?:a.{3})?bQ",
      "(?:[ab]+Q.)?[ab]Q",
      "abQa|bQ|b",
      "b|bQ|abQa",
      "a|ab|abb",
      "abb|ab|a",
      "aa",
      "[ab]+QQ?\\b",
      "a\\w*Q|b+ Q",
      "(?:a+Q)+b",
      "a[^Q]*Q[^ ]* ",
      "\\bab?\\b",
      "a.*Q|a",
      "ab??a?",
      "\\w+",
      "\\b\\w+\\b",
      "\\b\\w{3,}\\b",
      "\\b\\w{2,4}\\b",
      "[ab]{2,3}",
      "[ab]{3,}",
      "\\b[ab]+",
      "\\b[ab]+\\b",
      "([ab]+)",
      "[ab]+?",
      "[ab]",
      "[ab]{2}",
      "\\b\\w{1,2}",
      "\\w{2}\\b",
      "[^Q]+",
      "ab|abb|abba|abbab+|a",
      "(?m)^[ab]+|Q$"
    };
    Random random = new Random(2);
    for (String regex : regexes) {
      Pattern reference = Pattern.compile(regex);
      Finder finder = engine.compile(regex);
      for (int i = 0; i < 40; i++) {
        StringBuilder text = new StringBuilder();
        String letters = i % 4 == 0 ? "ab".repeat(40) + "Q " : "aabbQ  ";
        random
            .ints(random.nextInt(300), 0, letters.length())
            .forEach(letter -> text.append(letters.charAt(letter)));
        assertAgrees(finder, reference, text.toString());
      }
    }
  }

  @Test
  void aCacheThatIsAlwaysFullChangesNoAnswer() {
    RandomRegex random = new RandomRegex(3);
    for (int i = 0; i < PATTERNS; i++) {
      String regex = random.regex();
      Program program = Compiler.compile(Parser.parse(regex).root());
      // Every other one gives up at some point, and hands over to the NFA.
      Dfa dfa = new Dfa(program, new ByteClasses(program), 600, i % 2 * 2);
      assertAgrees(new Search(program, dfa)::run, Pattern.compile(regex), random.text(60));
    }
  }

  @Test
  void noRouteAndNoChangeOfRouteChangesAnAnswer() {
    RandomRegex random = new RandomRegex(5);
    Services services = new ClassPathServices(getClass().getClassLoader());
    for (int i = 0; i < PATTERNS; i++) {
      String regex = random.regex();
      Pattern reference = Pattern.compile(regex);
      Node root = Parser.parse(regex).root();
      Program program = Compiler.compile(root);
      List<Route> routes = new Plan(root, program, services).routes();
      List<Router> routers = new ArrayList<>(List.of(new Router(routes, 1 + i % 100)));
      routes.forEach(route -> routers.add(new Router(List.of(route), Router.STRETCH)));
      String text = random.text(100);
      for (Router router : routers) {
        Dfa dfa =
            new Dfa(program, new ByteClasses(program), i % 3 == 0 ? 1500 : 1 << 20, i % 2 * 2);
        assertAgrees(new Search(program, dfa, router)::run, reference, text);
      }
    }
  }

  @Test
  void aSweepIsRightAcrossItsLanesAndBlocks() {
    RandomRegex random = new RandomRegex(6);
    for (int i = 0; i < PATTERNS / 10; i++) {
      String regex = random.regex();
      // A short period keeps a lane that guessed wrongly out of step.
      String unit = random.text(i % 2 == 0 ? 12 : 3000) + "a";
      String text = unit.repeat(1 + 2 * Sweep.BLOCK / unit.length());
      Program program = Compiler.compile(Parser.parse(regex).root());
      Dfa dfa = new Dfa(program, new ByteClasses(program), i % 5 == 0 ? 3000 : 1 << 20, 0);
      Router router = new Router(Search.unfiltered(program).subList(0, 1), Router.STRETCH);
      Finder swept = new Search(program, dfa, router)::run;
      byte[] bytes = text.getBytes(UTF_8);
      List<Integer> expected = Engines.spans(new Nfa().compile(regex), bytes);
      // The first search builds the transitions that the second then sweeps through.
      assertThat(Engines.spans(swept, bytes)).as(regex).isEqualTo(expected);
      assertThat(Engines.spans(swept, bytes)).as(regex).isEqualTo(expected);
    }
  }

  @Test
  void groupsAreRightWhenTheirCacheOverflows() {
    RandomRegex random = new RandomRegex(7);
    for (int i = 0; i < PATTERNS; i++) {
      String regex = "(" + random.regex() + ")";
      Parser.Parsed parsed = Parser.parse(regex);
      Finder finder =
          new CapturingFinder(
              new LazyDfa().compile(regex),
              Compiler.compile(parsed.root()),
              parsed.groupNames(),
              1 + i % 40 * 50);
      assertAgrees(finder, Pattern.compile(regex), random.text(60));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"needle", "need|needles", "ne+dles?\\b", "x{3}needle", "[a-w]+"})
  void aMatchIsFoundAcrossTheEndOfAWindow(String regex) {
    Pattern reference = Pattern.compile(regex);
    for (int at = (1 << 14) - 12; at < (1 << 14) + 4; at++) {
      assertAgrees(new Hybrid().compile(regex), reference, "x".repeat(at) + "needles needle");
    }
  }

  private static void assertAgrees(Finder finder, Pattern reference, String text) {
    List<List<Integer>> expected = Re2j.groups(reference, text);
    byte[] bytes = text.getBytes(UTF_8);
    assertThat(Engines.spans(finder, bytes))
        .as("%s in '%s'", reference, text)
        .isEqualTo(Re2j.spans(expected));
    // Anchors must not see the word characters around the range.
    byte[] padded = ("a" + text + "b").getBytes(UTF_8);
    assertThat(
            Engines.spans(finder, padded, 1, padded.length - 1).stream().map(at -> at - 1).toList())
        .as("%s in '%s', as a range", reference, text)
        .isEqualTo(Re2j.spans(expected));
    if (finder instanceof GroupFinder capturing) {
      assertThat(Engines.groups(capturing, bytes))
          .as("groups of %s in '%s'", reference, text)
          .isEqualTo(expected);
    }
  }
}
