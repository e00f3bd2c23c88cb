package dev.strand.text;

import static dev.strand.text.Option.IGNORE_CASE;
import static dev.strand.text.Option.OVERLAPPING;
import static dev.strand.text.Option.WHOLE_WORDS;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import dev.strand.api.Finder;
import dev.strand.api.SearchAlgorithm;
import dev.strand.regex.Nfa;
import dev.strand.trie.AhoCorasick;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.SequenceInputStream;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SearcherTest {
  private static final String WORD = "[\\p{L}\\p{Nd}\\p{M}_]";
  private static final List<String> WELL_FORMED =
      List.of(
          "a a a A b b k K \u212A s \u017F я Я σ ς Σ 中 \u0301 ٣ _ - - . 😀 𐐀 𐐨 \n".split(" "));
  private static final List<String> UNITS =
      Stream.concat(WELL_FORMED.stream(), Stream.of(" ", " ", "\uD83D-", "-\uDE00")).toList();
  private static final List<String> REGEXES =
      List.of(
          "a|ab|abk",
          "(a+)(b)?",
          "[^a]",
          "(.)-",
          "я+|σ",
          "(?m)^.",
          "(?m).$",
          "^.+",
          "-+",
          "a*",
          "(k|s)(?:𐐨|.)",
          "a.*?b",
          "[^-]+",
          "-[^-]*-",
          "..",
          "\\Qa-");

  private final Random random = new Random(1);

  private String text(List<String> units, int length) {
    StringBuilder text = new StringBuilder();
    random.ints(length, 0, units.size()).forEach(i -> text.append(units.get(i)));
    return text.toString();
  }

  private Option[] some(Option... options) {
    return Stream.of(options).filter(option -> random.nextBoolean()).toArray(Option[]::new);
  }

  /** Java looks behind by code points only if the regex holds a supplementary one. */
  private static Pattern reference(String regex, Option... options) {
    String closed = regex.startsWith("\\Q") && !regex.endsWith("\\E") ? regex + "\\E" : regex;
    boolean whole = List.of(options).contains(WHOLE_WORDS);
    return Pattern.compile(
        (whole ? "(?<!" + WORD + ")(?:" + closed + ")(?!" + WORD + ")" : closed) + "|(?!)😀",
        List.of(options).contains(IGNORE_CASE)
            ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE
            : 0);
  }

  private static String describe(MatchResult match) {
    return IntStream.rangeClosed(0, match.groupCount())
        .mapToObj(g -> match.start(g) + ".." + match.end(g) + match.group(g))
        .toList()
        .toString();
  }

  @Test
  void setsAgreeWithTheJdk() {
    for (int round = 0; round < 1500; round++) {
      List<String> units = random.ints(4, 0, UNITS.size()).mapToObj(UNITS::get).toList();
      List<String> patterns =
          random.ints(1 + random.nextInt(5), 1, 4).mapToObj(n -> text(units, n)).toList();
      Option[] options = some(IGNORE_CASE, WHOLE_WORDS, OVERLAPPING);
      String text = text(units, round % 50 == 0 ? 2000 : 12) + text(UNITS, 12);
      List<List<Integer>> expected = new ArrayList<>();
      for (int i = 0; i < patterns.size(); i++) {
        Matcher matcher = reference(Pattern.quote(patterns.get(i)), options).matcher(text);
        for (int at = 0; matcher.find(at); at = text.offsetByCodePoints(matcher.start(), 1)) {
          expected.add(List.of(matcher.start(), matcher.end(), i));
        }
      }
      expected.sort(
          Comparator.<List<Integer>, Integer>comparing(m -> m.get(0))
              .thenComparing(m -> -m.get(1)));
      for (int i = 1; i < expected.size() && !List.of(options).contains(OVERLAPPING); i++) {
        if (expected.get(i).get(0) < expected.get(i - 1).get(1)) {
          expected.remove(i--);
        }
      }
      Searcher searcher =
          patterns.size() == 1
              ? Searcher.literal(patterns.get(0), options)
              : Searcher.anyOf(patterns, options);
      List<Hit> hits = searcher.all(new StringBuilder(text));
      assertThat(hits.stream().map(hit -> List.of(hit.start(), hit.end(), hit.pattern())).toList())
          .as("%s %s in %s", patterns, List.of(options), text)
          .isEqualTo(expected);
      assertThat(searcher.all(text)).isEqualTo(hits);
      assertThat(searcher.count(text)).isEqualTo(hits.size());
      assertThat(searcher.isFoundIn(text)).isEqualTo(!hits.isEmpty());
      assertThat(searcher.first(text)).isEqualTo(hits.stream().findFirst());
    }
  }

  @Test
  void regexesAgreeWithTheJdk() {
    for (String regex : REGEXES) {
      for (Option[] options : new Option[][] {{}, {WHOLE_WORDS}, {IGNORE_CASE, WHOLE_WORDS}}) {
        Searcher searcher = Searcher.regex(regex, options);
        Pattern reference = reference(regex, options);
        for (int round = 0; round < 60; round++) {
          String text = text(UNITS, 1 + random.nextInt(30)) + ".";
          List<String> expected = new ArrayList<>();
          int lastEnd = -1;
          for (MatchResult match : reference.matcher(text).results().toList()) {
            boolean inPair =
                match.end() > 0
                    && Character.isHighSurrogate(text.charAt(match.end() - 1))
                    && Character.isLowSurrogate(text.charAt(match.end()));
            if (match.end() != lastEnd && !inPair) {
              expected.add(describe(match));
            }
            lastEnd = match.end();
          }
          assertThat(searcher.all(text).stream().map(SearcherTest::describe).toList())
              .as("%s %s in %s", regex, List.of(options), text)
              .isEqualTo(expected);
          assertThat(searcher.count(text)).isEqualTo(expected.size());
        }
      }
    }
  }

  @Test
  void aByteThatIsNotUtf8EndsAWordAndIsNeverMatched() {
    byte[] text = "cats\u00FFcat\u00FF\u00FFcatsup cats".getBytes(ISO_8859_1);
    assertThat(Searcher.regex("cat|cats|^cat.", WHOLE_WORDS).all(text))
        .map(Hit::toString)
        .containsExactly("0..4 cats", "5..8 cat", "17..21 cats");
  }

  private static void assertStreamAgrees(Searcher searcher, byte[] text, List<StreamHit> expected)
      throws IOException {
    List<StreamHit> found = new ArrayList<>();
    searcher.forEach(new ByteArrayInputStream(text), found::add);
    assertThat(found.equals(expected)).as("%d hits, of %d", found.size(), expected.size()).isTrue();
    assertThat(searcher.count(new ByteArrayInputStream(text))).isEqualTo(expected.size());
  }

  private static void assertStreamAgrees(Searcher searcher, byte[] text) throws IOException {
    assertStreamAgrees(
        searcher,
        text,
        searcher.all(text).stream()
            .map(hit -> new StreamHit(hit.start(), hit.end(), hit.pattern(), hit.group()))
            .toList());
  }

  @Test
  void aSetsMatchesCrossWindows() throws IOException {
    List<String> patterns = List.of("k", "kk", "k-k", "-я", "kяk");
    for (int round = 0; round < 12; round++) {
      String text = text(List.of("k", "\u212A", "-", "я"), 100_000);
      assertStreamAgrees(
          Searcher.anyOf(patterns, some(IGNORE_CASE, WHOLE_WORDS, OVERLAPPING)),
          text.getBytes(UTF_8));
      assertThat(Searcher.anyOf(patterns, IGNORE_CASE).count(text))
          .isEqualTo(reference("k-k|kяk|kk|-я|k", IGNORE_CASE).matcher(text).results().count());
    }
  }

  @Test
  void aRegexKeepsItsPlaceAndItsAnchorsAcrossWindows() throws IOException {
    byte[] text = ("я".repeat(499) + "ab ").repeat(4500).getBytes(UTF_8);
    for (String regex : List.of("^.{3}|b $", "я{70}", "b[^b]*b", "^я+ab|b")) {
      assertStreamAgrees(Searcher.regex(regex), text);
    }
    assertStreamAgrees(Searcher.regex("я+a|я+ab", WHOLE_WORDS), text);
    assertThat(Searcher.regex("x*").count(new ByteArrayInputStream(text)))
        .isEqualTo(502 * 4500 + 1);
    assertThatThrownBy(() -> Searcher.regex(".+").count(new ByteArrayInputStream(text)))
        .hasMessageContaining("too long for a stream");
  }

  @Test
  void positionsInAStreamPassTwoGibibytes() throws IOException {
    byte[] block = new byte[1 << 20];
    List<InputStream> parts = new ArrayList<>();
    IntStream.range(0, 2049).forEach(i -> parts.add(new ByteArrayInputStream(block)));
    parts.add(new ByteArrayInputStream("a needle, long enough to be skipped to".getBytes(UTF_8)));
    List<Long> starts = new ArrayList<>();
    Searcher.literal("needle, long enough to be skipped to")
        .forEach(
            new SequenceInputStream(Collections.enumeration(parts)),
            hit -> starts.add(hit.start()));
    assertThat(starts).containsExactly((2049L << 20) + 2);
  }

  @Test
  void buffersAndFilesHavePositionsInBytes(@TempDir Path folder) throws IOException {
    byte[] text = "кот, КОТ, кот".getBytes(UTF_8);
    Searcher searcher = Searcher.literal("кот", IGNORE_CASE);
    ByteBuffer direct = ByteBuffer.allocateDirect(text.length).put(text).clear();
    for (ByteBuffer whole : List.of(ByteBuffer.wrap(text), direct)) {
      ByteBuffer buffer = whole.slice(2, 18).position(3);
      assertThat(searcher.all(buffer)).map(Hit::toString).containsExactly("6..12 КОТ");
      assertThat(buffer.position()).isEqualTo(3);
    }
    assertThat(searcher.count(Files.write(folder.resolve("text"), text))).isEqualTo(3);
  }

  @Test
  void replacesAsTheJdkDoes() {
    String regex = "(?<first>\\pL+)(-)?";
    String text = "😀 кот-\uD800 dog";
    for (String template : List.of("<$1>", "${first}$2\\$", "$10$0", "")) {
      assertThat(Searcher.regex(regex).replaceAll(text, template))
          .isEqualTo(text.replaceAll(regex, template));
    }
    for (String template : List.of("$", "$3", "${last}", "\\")) {
      assertThatThrownBy(() -> Searcher.regex(regex).replaceAll(text, template))
          .isInstanceOf(IllegalArgumentException.class);
    }
    Searcher literal = Searcher.literal("aa", OVERLAPPING);
    assertThat(literal.replaceAll("aaa", "$1")).isEqualTo("$1a");
    assertThat(literal.replaceAll("aa aa", hit -> literal.count("aaa") + "$")).isEqualTo("2$ 2$");
  }

  @Test
  void unicodeGivesWordsTheirMeaningInAnyScript() {
    String text = "😀 Как никак, как";
    assertThat(Searcher.regex("\\bкак\\b", Option.UNICODE, IGNORE_CASE).all(text))
        .map(Hit::start)
        .containsExactly(3, 14);
    assertThat(Searcher.regex("\\w+", Option.UNICODE, WHOLE_WORDS).count(text)).isEqualTo(3);
    assertThat(Searcher.regex("\\w+").count(text)).isZero();
  }

  @Test
  void halfOfAPairIsNoMatch() {
    assertThat(Searcher.literal("\uD83D").all("😀\uD83D?")).map(Hit::start).containsExactly(2);
    assertThat(Searcher.literal("\uDE00").isFoundIn("😀")).isFalse();
  }

  @Test
  void refusesWhatHasNoMeaning() {
    assertThatThrownBy(() -> Searcher.anyOf(List.of("a", ""))).hasMessageContaining("empty");
    assertThatThrownBy(() -> Searcher.regex("a", OVERLAPPING)).hasMessageContaining("OVERLAPPING");
    assertThat(Searcher.anyOf(List.of()).count("text".repeat(999))).isZero();
    assertThat(Searcher.anyOf(List.of()).count("text")).isZero();
  }

  private static Searcher copy(Searcher searcher) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(searcher);
    }
    return (Searcher)
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }

  /** Finds nothing, which shows that it is the one in use. */
  public static final class Blind implements SearchAlgorithm {
    @Override
    public String name() {
      return "blind";
    }

    @Override
    public Finder compile(byte[] pattern) {
      return (text, from, to, sink) -> {};
    }
  }

  @Test
  void aSerializedCopyKeepsItsOptionsAndAlgorithm() throws Exception {
    assertThat(copy(Searcher.literal("a", IGNORE_CASE)).count("aA")).isEqualTo(2);
    assertThat(copy(Searcher.anyOf(new AhoCorasick(), List.of("a", "b"))).count("ab")).isEqualTo(2);
    assertThat(copy(Searcher.regex(new Nfa(), "a+", WHOLE_WORDS)).count("aa ab")).isEqualTo(1);
    assertThat(copy(Searcher.literal(new Blind(), "a")).count("a")).isZero();
  }

  @Test
  void threadsShareASearcher() {
    Searcher searcher = Searcher.anyOf(List.of("я", "яб"), IGNORE_CASE);
    assertThat(
            IntStream.range(0, 20_000)
                .parallel()
                .filter(i -> searcher.count("ЯБ ".repeat(i % 50)) != i % 50))
        .isEmpty();
  }

  @Test
  void aMissOfFixedPatternsAllocatesNothing() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    String line = "Ничего of the kind is in this line 😀";
    int calls = 2000;
    for (Searcher searcher :
        List.of(
            Searcher.literal("cat"),
            Searcher.anyOf(List.of("cat", "кот"), IGNORE_CASE, WHOLE_WORDS))) {
      long found = searcher.count(line);
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int i = 0; i < calls; i++) {
        found += searcher.all(line).size() + searcher.count(line);
      }
      assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(8 * calls);
      assertThat(found).isZero();
    }
  }
}
