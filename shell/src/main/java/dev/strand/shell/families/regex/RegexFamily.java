package dev.strand.shell.families.regex;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.strand.api.Algorithm;
import dev.strand.api.DeclinedException;
import dev.strand.api.Finder;
import dev.strand.api.RegexAlgorithm;
import dev.strand.conformance.Reference;
import dev.strand.shell.base.Failure;
import dev.strand.shell.base.Units;
import dev.strand.shell.families.search.PatternSampler;
import dev.strand.shell.family.Arguments;
import dev.strand.shell.family.Family;
import dev.strand.shell.family.FindWorkload;
import dev.strand.shell.family.Lesson;
import dev.strand.shell.family.Sweep;
import dev.strand.shell.family.Workload;
import dev.strand.shell.family.WorkloadInput;
import dev.strand.shell.family.WorstCase;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Regular expressions. */
public final class RegexFamily implements Family<RegexAlgorithm> {
  @Override
  public String name() {
    return "regex";
  }

  @Override
  public Class<RegexAlgorithm> type() {
    return RegexAlgorithm.class;
  }

  @Override
  public Lesson<RegexAlgorithm> lesson() {
    return new Lesson<>(
        Lesson.Takes.REGEX,
        List.of(List.of("(a|b)*abb")),
        "for a text of n bytes and an expression of size m",
        new Lesson.Search<>(
            (algorithm, words) -> algorithm.compile(new String(words.get(0), UTF_8)),
            Reference::regex));
  }

  @Override
  public List<RegexAlgorithm> baselines() {
    return List.of(new JdkRegex());
  }

  /** An engine of another dialect may backtrack, or mean something else by the same pattern. */
  @Override
  public boolean mayServeUnasked(RegexAlgorithm algorithm) {
    return algorithm.dialect().isEmpty();
  }

  @Override
  public String dialect(RegexAlgorithm algorithm) {
    return algorithm.dialect();
  }

  @Override
  public Optional<Arguments> arguments() {
    return Optional.of(new RegexArguments());
  }

  @Override
  public Set<Sweep> sweeps() {
    return EnumSet.of(Sweep.LENGTH, Sweep.SIZE);
  }

  @Override
  public List<WorstCase> worstCases() {
    return List.of(inRunOfA("a*b", 1024), inRunOfA(".*.*=", 64), inRunOfA("a*b|a", 512));
  }

  private static WorstCase inRunOfA(String regex, int smallest) {
    return new WorstCase(
        regex,
        smallest,
        n ->
            workload(
                "/" + regex + "/ in a…a of " + Units.size(n),
                "a".repeat(n).getBytes(UTF_8),
                List.of(regex),
                false));
  }

  private static Workload workload(
      String description, byte[] text, List<String> regexes, boolean byLine) {
    List<Expression> queries = regexes.stream().map(Expression::new).toList();
    return new FindWorkload(description, text, queries, Reference.regex(), byLine);
  }

  private record Expression(String regex) implements FindWorkload.Query {
    @Override
    public Finder compile(Algorithm algorithm) {
      return ((RegexAlgorithm) algorithm).compile(regex);
    }

    @Override
    public List<byte[]> patterns() {
      return List.of(regex.getBytes(UTF_8));
    }
  }

  private static final class RegexArguments implements Arguments {
    @Parameters(
        arity = "0..1",
        paramLabel = "PATTERN",
        description = "What to find. Without one, expressions are made from the corpus.")
    @Nullable String pattern;

    @Parameters(arity = "0..1", paramLabel = "CORPUS", description = "The text.")
    @Nullable String corpus;

    @Option(names = "--lines", description = "Match each line alone.")
    boolean lines;

    @Option(
        names = {"-i", "--ignore-case"},
        description = "Fold case.")
    boolean fold;

    @Override
    public @Nullable String corpus() {
      return corpus;
    }

    @Override
    public @Nullable String pattern() {
      return pattern;
    }

    @Override
    public Workload workload(WorkloadInput setting) {
      List<String> regexes = pattern == null ? sample(setting) : List.of(checked(pattern, setting));
      String what = pattern == null ? regexes.size() + " sampled expressions" : "/" + pattern + "/";
      return RegexFamily.workload(
          what + (lines ? " in each line of " : " in ") + setting.where(),
          setting.corpus().bytes(),
          regexes.stream().map(this::flagged).toList(),
          lines);
    }

    /** An engine that knows no flags can still run an expression that needs none. */
    private String flagged(String regex) {
      boolean anchored = regex.replace("[^", "").contains("^") || regex.contains("$");
      String flags = (fold ? "i" : "") + (anchored && !regex.startsWith("(?m)") ? "m" : "");
      return flags.isEmpty() ? regex : "(?" + flags + ")" + regex;
    }

    /** Compiles the expression as typed, so that a syntax error points to the right place. */
    private static String checked(String regex, WorkloadInput setting) {
      setting.requireOwnPatternsFit();
      try {
        Reference.regex().compile(regex);
      } catch (DeclinedException e) {
        throw Failure.usage("cannot check the answers to this expression: " + e.getMessage(), e);
      }
      return regex;
    }

    private static List<String> sample(WorkloadInput setting) {
      PatternSampler sampler = new PatternSampler(setting);
      int length = setting.valueOr(Sweep.LENGTH, 8);
      Supplier<String> literal = () -> quote(sampler.draw(PatternSampler.Kind.PRESENT, length));
      return List.of(
          literal.get(),
          "(?i)" + literal.get(),
          literal.get() + "|" + literal.get() + "|" + literal.get(),
          "[A-Za-z]{1,8}" + literal.get());
    }

    /** Leaves out what is not whole UTF-8, such as a character cut at either end. */
    private static String quote(byte[] piece) {
      return new String(piece, UTF_8)
          .replaceAll("\\x{FFFD}", "")
          .replaceAll("[\\\\.+*?()|\\[\\]{}^$]", "\\\\$0");
    }
  }
}
