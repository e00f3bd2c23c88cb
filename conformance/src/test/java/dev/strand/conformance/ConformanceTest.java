package dev.strand.conformance;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.strand.api.Analysis;
import dev.strand.api.DeclinedException;
import dev.strand.api.Finder;
import dev.strand.api.RegexAlgorithm;
import dev.strand.api.Table;
import dev.strand.conformance.ScanMutants.Search;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class ConformanceTest {
  @TestFactory
  Stream<DynamicTest> rightAlgorithmsConform() {
    return Sound.all()
        .map(
            right ->
                DynamicTest.dynamicTest(right.name(), () -> Conformance.assertConforms(right)));
  }

  @Test
  void aFailedAssertionShowsTheSmallestInput() {
    assertThatThrownBy(
            () ->
                Conformance.assertConforms(
                    new SearchMutant(SearchMutant.Fault.KMP_RESTARTS_AFTER_A_MATCH)))
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll(
            "pattern \"aa\", text \"aaa\"",
            "expected: [0,2) [1,3)",
            "actual:   [0,2)\n",
            "\"text\":\"aaa\"");
  }

  @Test
  void aLimitOnThePatternIsCountedAndHidesNoCheck() {
    Search limited =
        new Search(
            "limited",
            pattern -> {
              if (pattern.length < 2 || pattern[0] == 'z') {
                throw new DeclinedException("not this pattern");
              }
              return new SearchMutant(SearchMutant.Fault.KMP_CARRIES_ITS_STATE_OVER)
                  .compile(pattern);
            });
    Verdict verdict = Conformance.verify(limited, Depth.QUICK, 1);
    assertThat(verdict.counterexample().check()).isEqualTo("reuse");
    assertThat(verdict.note())
        .isEqualTo("declined " + verdict.declined() + ", typically: not this pattern");
  }

  @Test
  void aFinderMayHoldALockWhileItReports() {
    Search locking =
        new Search(
            "locking",
            pattern -> {
              Finder finder = Reference.search().compile(pattern);
              return (text, from, to, sink) -> {
                synchronized (finder) {
                  finder.find(text, from, to, sink);
                }
              };
            });
    Case shared =
        Case.parse(
            "{'family':'search','check':'threads','pattern':'a','text':'aaa'}".replace('\'', '"'));
    assertThat(Conformance.check(locking, List.of(shared), next -> {}))
        .isEqualTo(new Verdict(1, 0, 0, null, ""));
  }

  @Test
  void aFailureThatDoesNotRecurIsSaidNotTo() {
    AtomicInteger calls = new AtomicInteger();
    Search moody =
        new Search(
            "moody",
            pattern -> calls.incrementAndGet() == 30 ? null : Reference.search().compile(pattern));
    Verdict verdict = Conformance.verify(moody, Depth.QUICK, 1);
    assertThat(verdict.failed()).isOne();
    assertThat(verdict.note()).startsWith("the failure does not always recur");
  }

  @Test
  void whateverIsThrownIsACrash() {
    for (Error error :
        List.of(
            new OutOfMemoryError("heap"),
            new StackOverflowError(),
            new AssertionError("two\nlines"))) {
      Search crashing =
          new Search(
              "crashing",
              pattern -> {
                throw error;
              });
      Counterexample found = Conformance.verify(crashing, Depth.QUICK, 1).counterexample();
      assertThat(found.crashed()).isTrue();
      assertThat(found.expected()).isEqualTo("none");
      assertThat(found.actual())
          .startsWith(error.getClass().getSimpleName())
          .contains("at ConformanceTest.java:")
          .doesNotContain("\n");
    }
  }

  @Test
  void aCrashIsShownBesideTheRightAnswer() {
    SkipMutant peeking = new SkipMutant(SkipMutant.Fault.PEEKS_PAST_THE_WINDOW);
    assertThatThrownBy(() -> Conformance.assertConforms(peeking))
        .hasMessageContainingAll(
            "pattern \"a\", text \"a\"", "expected: [0,1)", "actual:   ArrayIndexOutOfBounds");
  }

  @Test
  void anAnalysisGetsOnlyTheCommonCheck() {
    assertThat(Conformance.verify(new Count("count", ""), Depth.FULL, 1))
        .isEqualTo(new Verdict(1, 0, 0, null, ""));
    for (Count bad :
        List.of(new Count("My Count", ""), new Count(null, ""), new Count("count", null))) {
      Case again =
          Case.parse(
              Conformance.verify(bad, Depth.FULL, 1).counterexample().reproduction().toJson());
      assertThat(Conformance.check(bad, List.of(again), next -> {}).counterexample().check())
          .isEqualTo("metadata");
    }
  }

  @Test
  void theSeedDeterminesTheCases() {
    assertThat(casesOf(3)).isEqualTo(casesOf(3)).isNotEqualTo(casesOf(4));
  }

  private static List<String> casesOf(long seed) {
    List<String> cases = new ArrayList<>();
    Conformance.verify(new Sound.Sort(), Depth.QUICK, seed, next -> cases.add(next.toJson()));
    return cases;
  }

  @Test
  void aUsersCasesAllRunAndOtherFamiliesAreSkipped() {
    List<Case> cases =
        Stream.of(
                "{'name':'one','family':'search','pattern':'aa','text':'baaa','matches':[[1,3]]}",
                "{'name':'two','family':'search','pattern':'aa','text':'aaa','matches':[]}",
                "{'family':'search','pattern':'aa','text':'aaa','matches':[[0,2]],'first':true}",
                "{'family':'search','pattern':'é','text':'éé'}",
                "{'family':'sort','keys':[]}")
            .map(json -> Case.parse(json.replace('\'', '"')))
            .toList();
    List<Case> seen = new ArrayList<>();
    Verdict verdict = Conformance.check(Reference.search(), cases, seen::add);
    assertThat(seen).isEqualTo(cases.subList(0, 4));
    assertThat(verdict)
        .isEqualTo(
            new Verdict(
                2,
                2,
                0,
                new Counterexample(
                    "matches",
                    "pattern \"aa\", text \"baaa\"",
                    "[1,3)",
                    "[1,3) [2,4)",
                    false,
                    cases.get(0)),
                "the case one may be wrong: the reference fails it too; failed one two"));
    assertThat(Conformance.check(new Sound.Gzip(), cases, seen::add))
        .isEqualTo(new Verdict(0, 0, 0, null, "no case is for the family compress"));
  }

  @Test
  void aRightCaseThatFailsIsNotDoubted() {
    List<Case> cases =
        List.of(
            Case.parse(
                "{'family':'search','pattern':'aa','text':'aaa','matches':[[0,2],[1,3]]}"
                    .replace('\'', '"')));
    Conformance.assertConforms(Reference.search(), cases);
    SearchMutant wrong = new SearchMutant(SearchMutant.Fault.KMP_RESTARTS_AFTER_A_MATCH);
    assertThatThrownBy(() -> Conformance.assertConforms(wrong, cases))
        .hasMessageContaining("expected: [0,2) [1,3)")
        .hasMessageNotContaining("may be wrong");
    assertThatThrownBy(() -> Conformance.assertConforms(new Sound.Sort(), cases))
        .hasMessageEndingWith("is not shown to work: no case is for the family sort");
  }

  @Test
  void aFullRunExposesATrustedHashOfTwentyBits() {
    Search weak =
        new Search(
            "weak",
            pattern -> SearchMutant.rabinKarp(pattern, 1237, hash -> Math.floorMod(hash, 700_001)));
    assertThat(Conformance.verify(weak, Depth.FULL, 1).counterexample().check())
        .isEqualTo("matches");
  }

  @Test
  void anInterruptIsNotBlamedOnTheAlgorithm() {
    Search interrupted =
        new Search(
            "interrupted",
            pattern -> {
              Thread.currentThread().interrupt();
              throw new IllegalStateException("woken");
            });
    Case any =
        Case.parse("{'family':'search','pattern':'a','text':'','matches':[]}".replace('\'', '"'));
    assertThatThrownBy(() -> Conformance.check(interrupted, List.of(any), next -> {}))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void aDialectExcusesDifferencesAndSaysSo() {
    Verdict verdict = Conformance.verify(new Backtracker("the JDK's", 0), Depth.FULL, 1);
    assertThat(verdict.counterexample()).isNull();
    assertThat(verdict.passed()).isGreaterThan(verdict.declined());
    assertThat(verdict.note())
        .startsWith("differs from RE2 in " + verdict.declined() + " cases, such as pattern")
        .endsWith("its dialect: the JDK's");
    assertThat(Conformance.verify(new Backtracker("", 0), Depth.QUICK, 1).failed()).isOne();
  }

  @Test
  void aDialectDoesNotExcuseAWrongLiteral() {
    assertThat(
            Conformance.verify(new Backtracker("the JDK's", 1), Depth.QUICK, 1)
                .counterexample()
                .input())
        .isEqualTo("pattern \"a\", text \"a\"");
  }

  @Test
  void aCaseThatNeverEndsIsNamed() {
    Case stuck = Case.parse("{\"family\":\"sort\",\"keys\":[\"stuck\"]}");
    assertThatThrownBy(
            () ->
                CheckThreads.watch(
                    "it",
                    20,
                    progress -> {
                      progress.accept(stuck);
                      while (!Thread.currentThread().isInterrupted()) {
                        Thread.onSpinWait();
                      }
                      return null;
                    }))
        .hasMessage("it does not finish the case " + stuck.toJson());
  }

  private record Count(String name, String usage) implements Analysis {
    @Override
    public Table analyze(Input input) {
      throw new AssertionError("an analysis is not run");
    }
  }

  /** The JDK's engine on bytes as Latin-1, which passes over {@code skipped} bytes of the text. */
  private record Backtracker(String dialect, int skipped) implements RegexAlgorithm {
    @Override
    public String name() {
      return "backtracker";
    }

    @Override
    public Finder compile(String regex) {
      Pattern pattern = Pattern.compile(regex);
      return (text, from, to, sink) -> {
        Matcher matcher =
            pattern.matcher(new String(text, ISO_8859_1)).region(Math.min(to, from + skipped), to);
        boolean more = true;
        while (more && matcher.find()) {
          more = sink.accept(matcher.start(), matcher.end(), 0);
        }
      };
    }
  }
}
