package dev.strand.shell.compare;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.strand.api.Algorithm;
import dev.strand.shell.base.AtomicFile;
import dev.strand.shell.base.Failure;
import dev.strand.shell.base.Units;
import dev.strand.shell.compare.measure.Contender;
import dev.strand.shell.compare.measure.PlanRunner;
import dev.strand.shell.compare.measure.SamplingBudget;
import dev.strand.shell.compare.plan.CompareOptions;
import dev.strand.shell.compare.plan.Plan;
import dev.strand.shell.compare.plan.Planner;
import dev.strand.shell.compare.plan.SweepRange;
import dev.strand.shell.compare.rank.Outcome;
import dev.strand.shell.compare.rank.Status;
import dev.strand.shell.compare.report.Comparison;
import dev.strand.shell.compare.report.HtmlReport;
import dev.strand.shell.compare.report.Regressions;
import dev.strand.shell.compare.report.SavedComparison;
import dev.strand.shell.corpus.Corpus;
import dev.strand.shell.corpus.ReadOptions;
import dev.strand.shell.family.Arguments;
import dev.strand.shell.family.Family;
import dev.strand.shell.family.Sweep;
import dev.strand.shell.family.Workload;
import dev.strand.shell.host.Provider;
import dev.strand.shell.render.HtmlPage;
import dev.strand.shell.result.Result;
import dev.strand.shell.session.Session;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** One {@code compare} command, from its options to its result and the files it writes. */
public final class Compare {
  /** The report's map of winners is coarse, so that it adds seconds and not minutes. */
  private static final List<SweepRange> MAP =
      List.of(
          new SweepRange(Sweep.ALPHABET, List.of(2, 4, 16, 64, 256)),
          new SweepRange(Sweep.LENGTH, List.of(4, 16, 64, 256, 1024)));

  private final Family<?> family;
  private final Arguments arguments;
  private final CompareOptions options;
  private final Session session;
  private final Planner planner;

  /** {@code arguments} are the family's own, filled in. */
  public Compare(
      Family<?> family,
      Arguments arguments,
      CompareOptions options,
      ReadOptions read,
      Session session) {
    this.family = family;
    this.arguments = arguments;
    this.options = options;
    this.session = session;
    planner = new Planner(family, session, read, options.seed);
  }

  public Result run() {
    options.validate();
    SavedComparison earlier = options.baseline == null ? null : readBaseline(options.baseline);
    List<Contender.Name> names = names(family);
    Plan plan = plan();
    PlanRunner organiser =
        new PlanRunner(options, session.host().bundles(), jdk(), session.feedback());
    List<SavedComparison.Input> inputs =
        earlier == null && options.save == null && options.report == null
            ? List.of()
            : plan.scenarios().stream().map(s -> input(s, organiser)).toList();
    if (earlier != null) {
      Regressions.requireCommonGround(earlier, inputs);
      List<String> labels = names.stream().map(Contender.Name::label).toList();
      Regressions.requireCommonAlgorithm(earlier, inputs, labels);
      warnOfUnchecked(earlier, inputs, labels);
    }
    SamplingBudget effort =
        SamplingBudget.of(options.time, plan.scenarios().size(), names.size(), options.jmh);
    Comparison comparison = compare(organiser, plan, names, effort, "");
    if (inputs.isEmpty()) {
      return comparison;
    }
    SavedComparison now = SavedComparison.of(comparison, inputs, bundles(names));
    Result result =
        earlier == null ? comparison : new Regressions(comparison, earlier, now, options.tolerance);
    if (options.save != null && result.status() != 0 && options.isBaseline(options.save)) {
      session.feedback().warn("kept the baseline '" + options.save + "', as this run failed");
    } else if (options.save != null) {
      write(options.save, now.toJson());
    }
    if (options.report != null) {
      HtmlReport report =
          new HtmlReport(
              result, comparison.slices(), map(organiser, comparison, names), now, effort);
      write(options.report, HtmlPage.of("Strand: compare " + family.name(), report));
    }
    return result;
  }

  /** Names what the baseline holds and this run leaves out, unless -a has left it out. */
  private void warnOfUnchecked(
      SavedComparison earlier, List<SavedComparison.Input> inputs, List<String> labels) {
    List<String> gone =
        Regressions.timed(earlier, inputs).stream().filter(n -> !labels.contains(n)).toList();
    if (options.algorithms.isEmpty() && !gone.isEmpty()) {
      session.feedback().warn("in the baseline, but not installed: " + String.join(", ", gone));
    }
    long left = earlier.workloads().stream().filter(h -> !inputs.contains(h.input())).count();
    if (left > 0) {
      session
          .feedback()
          .warn("this run leaves out " + Units.count(left, "workload") + " of the baseline");
    }
  }

  private static SavedComparison.Input input(Plan.Scenario scenario, PlanRunner organiser) {
    Workload workload = scenario.workload();
    return SavedComparison.Input.of(scenario, workload.phases().get(organiser.phase(workload)));
  }

  private Comparison compare(
      PlanRunner organiser,
      Plan plan,
      List<Contender.Name> names,
      SamplingBudget effort,
      String doing) {
    List<Outcome> outcomes = organiser.run(plan, names, effort, doing);
    String timer = effort.jmh() ? "jmh" : "strand";
    return new Comparison(
        family.name(),
        plan.kind(),
        plan.title(),
        plan.axes(),
        outcomes,
        jdk(),
        options.seed,
        timer);
  }

  private Plan plan() {
    String corpus = options.corpus == null ? arguments.corpus() : options.corpus;
    if (options.corpus != null && arguments.corpus() != null) {
      throw Failure.usage(
          "two corpora are named: '" + arguments.corpus() + "' and '" + options.corpus + "'");
    } else if (options.worstCase || options.workloads != null) {
      if (corpus != null || arguments.hasPatterns()) {
        String option = options.worstCase ? "--worst-case" : "--workloads";
        throw Failure.usage(option + " brings its own patterns and texts, so name none");
      }
      return options.workloads == null
          ? planner.worstCases()
          : planner.workloads(options.workloads);
    }
    List<SweepRange> ranges =
        options.sweeps.stream().map(each -> SweepRange.parse(each, family)).toList();
    if (ranges.size() > 2
        || ranges.stream().map(SweepRange::sweep).distinct().count() < ranges.size()) {
      throw Failure.usage("a comparison takes one sweep, or two different ones");
    }
    String pattern = arguments.pattern();
    if (corpus == null && pattern != null && new File(pattern).isFile()) {
      session
          .feedback()
          .warn(
              "'"
                  + pattern
                  + "' is taken as the pattern; to search that file, put --corpus before it");
    }
    Corpus text = planner.corpus(arguments, corpus);
    return ranges.isEmpty()
        ? planner.single(arguments, text)
        : planner.sweep(arguments, text, ranges);
  }

  /** Returns the map of winners that the report needs, unless there is one or can be none. */
  private Optional<Comparison> map(
      PlanRunner organiser, Comparison done, List<Contender.Name> names) {
    List<Contender.Name> sound =
        names.stream()
            .filter(
                name ->
                    done.overall()
                            .find(name.label())
                            .orElseThrow()
                            .status()
                            .compareTo(Status.DECLINED)
                        <= 0)
            .toList();
    boolean mapped = done.kind() == Plan.Kind.SWEEP && done.axes().size() == 2;
    if (mapped
        || sound.isEmpty()
        || !MAP.stream().allMatch(r -> family.sweeps().contains(r.sweep()))) {
      return Optional.empty();
    }
    Plan plan = planner.sweep(planner.freshArguments(), new Corpus("", new byte[0]), MAP);
    return Optional.of(compare(organiser, plan, sound, SamplingBudget.GLANCE, "map, "));
  }

  /** A result that is to be judged against another needs the JDK's time beside its own. */
  private <A extends Algorithm> List<Contender.Name> names(Family<A> typed) {
    List<String> asked = new ArrayList<>(options.algorithms);
    if (!asked.isEmpty() && (options.save != null || options.baseline != null)) {
      asked.add(jdk());
    }
    List<Provider<A>> providers =
        asked.isEmpty()
            ? session.algorithms().of(typed)
            : asked.stream().map(name -> session.algorithms().named(typed, name.strip())).toList();
    return providers.stream()
        .map(
            each ->
                new Contender.Name(
                    each.label(),
                    each.qualifiedName(),
                    each.guard(() -> typed.dialect(each.algorithm()))))
        .distinct()
        .toList();
  }

  private String jdk() {
    return session.algorithms().named(family.baselines().get(0).name() + "@shell").label();
  }

  private Map<String, String> bundles(List<Contender.Name> names) {
    Map<String, String> versions = new TreeMap<>();
    for (Provider<?> provider : session.algorithms().all()) {
      if (names.stream().anyMatch(name -> name.id().equals(provider.qualifiedName()))) {
        versions.put(provider.bundle(), provider.version());
      }
    }
    return versions;
  }

  private SavedComparison readBaseline(String file) {
    SavedComparison saved = SavedComparison.parse(session.corpora().text(file), file);
    if (!saved.family().equals(family.name())) {
      throw Failure.usage(
          "'" + file + "' is a comparison of " + saved.family() + ", not of " + family.name());
    }
    return saved;
  }

  private static void write(Path file, String text) {
    AtomicFile.write(file, out -> out.write(text.getBytes(UTF_8)));
  }
}
