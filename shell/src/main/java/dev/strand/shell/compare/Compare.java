package dev.strand.shell.compare;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.strand.api.Algorithm;
import dev.strand.shell.base.Failure;
import dev.strand.shell.base.Units;
import dev.strand.shell.base.WholeFile;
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
  private static final List<Range> MAP =
      List.of(
          new Range(Sweep.ALPHABET, List.of(2, 4, 16, 64, 256)),
          new Range(Sweep.LENGTH, List.of(4, 16, 64, 256, 1024)));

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
    Saved earlier = options.baseline == null ? null : readBaseline(options.baseline);
    List<Entrant.Name> names = names(family);
    Plan plan = plan();
    Organiser organiser =
        new Organiser(options, session.host().bundles(), jdk(), session.feedback());
    List<Saved.Input> inputs =
        earlier == null && options.save == null && options.report == null
            ? List.of()
            : plan.scenarios().stream().map(s -> input(s, organiser)).toList();
    if (earlier != null) {
      Regressions.requireCommonGround(earlier, inputs);
      List<String> labels = names.stream().map(Entrant.Name::label).toList();
      Regressions.requireCommonAlgorithm(earlier, inputs, labels);
      warnOfUnchecked(earlier, inputs, labels);
    }
    Effort effort = Effort.of(options.time, plan.scenarios().size(), names.size(), options.jmh);
    Comparison comparison = compare(organiser, plan, names, effort, "");
    if (inputs.isEmpty()) {
      return comparison;
    }
    Saved now = Saved.of(comparison, inputs, bundles(names));
    Result result =
        earlier == null ? comparison : new Regressions(comparison, earlier, now, options.tolerance);
    if (options.save != null && result.status() != 0 && options.isBaseline(options.save)) {
      session.feedback().warn("kept the baseline '" + options.save + "', as this run failed");
    } else if (options.save != null) {
      write(options.save, now.toJson());
    }
    if (options.report != null) {
      Report report =
          new Report(result, comparison.slices(), map(organiser, comparison, names), now, effort);
      write(options.report, HtmlPage.of("Strand: compare " + family.name(), report));
    }
    return result;
  }

  /** Names what the baseline holds and this run leaves out, unless -a has left it out. */
  private void warnOfUnchecked(Saved earlier, List<Saved.Input> inputs, List<String> labels) {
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

  private static Saved.Input input(Plan.Scenario scenario, Organiser organiser) {
    Workload workload = scenario.workload();
    return Saved.Input.of(scenario, workload.phases().get(organiser.phase(workload)));
  }

  private Comparison compare(
      Organiser organiser, Plan plan, List<Entrant.Name> names, Effort effort, String doing) {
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
    List<Range> ranges = options.sweeps.stream().map(each -> Range.parse(each, family)).toList();
    if (ranges.size() > 2 || ranges.stream().map(Range::sweep).distinct().count() < ranges.size()) {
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
  private Optional<Comparison> map(Organiser organiser, Comparison done, List<Entrant.Name> names) {
    List<Entrant.Name> sound =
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
    return Optional.of(compare(organiser, plan, sound, Effort.GLANCE, "map, "));
  }

  /** A result that is to be judged against another needs the JDK's time beside its own. */
  private <A extends Algorithm> List<Entrant.Name> names(Family<A> typed) {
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
                new Entrant.Name(
                    each.label(),
                    each.qualifiedName(),
                    each.guard(() -> typed.dialect(each.algorithm()))))
        .distinct()
        .toList();
  }

  private String jdk() {
    return session.algorithms().named(family.baselines().get(0).name() + "@shell").label();
  }

  private Map<String, String> bundles(List<Entrant.Name> names) {
    Map<String, String> versions = new TreeMap<>();
    for (Provider<?> provider : session.algorithms().all()) {
      if (names.stream().anyMatch(name -> name.id().equals(provider.qualifiedName()))) {
        versions.put(provider.bundle(), provider.version());
      }
    }
    return versions;
  }

  private Saved readBaseline(String file) {
    Saved saved = Saved.parse(session.corpora().text(file), file);
    if (!saved.family().equals(family.name())) {
      throw Failure.usage(
          "'" + file + "' is a comparison of " + saved.family() + ", not of " + family.name());
    }
    return saved;
  }

  private static void write(Path file, String text) {
    WholeFile.write(file, out -> out.write(text.getBytes(UTF_8)));
  }
}
