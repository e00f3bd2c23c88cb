package dev.strand.shell.compare.measure;

import static java.util.Objects.requireNonNull;

import dev.strand.shell.compare.rank.Row;
import dev.strand.shell.family.Workload;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Stream;

/** Checks and times some algorithms on one workload. */
final class Race {
  private static final Duration BACKGROUND_WARM_UP = Duration.ofSeconds(20);

  /** A phase that does not rank gets up to three samples of this length. */
  private static final double BRIEF = 2e6;

  /** An algorithm that needs longer than this for a run is timed in one JVM only. */
  private static final double TOO_SLOW_TO_REPEAT = 40e6;

  private final Workload workload;
  private final int phase;
  private final SamplingBudget effort;
  private final Duration timeout;
  private final List<Contender> entrants;
  private final Random random;
  private final ObjDoubleConsumer<String> progress;

  @FunctionalInterface
  private interface Turn {
    void take(Contender entrant) throws Fork.Dropout;
  }

  /**
   * Sets up a race.
   *
   * @param phase the index of the phase that ranks
   * @param timeout for one run
   */
  Race(
      Workload workload,
      int phase,
      List<Contender.Name> names,
      SamplingBudget effort,
      Duration timeout,
      long seed,
      ObjDoubleConsumer<String> progress) {
    this.workload = workload;
    this.phase = phase;
    this.effort = effort;
    this.timeout = timeout;
    this.progress = progress;
    entrants = names.stream().map(Contender::new).toList();
    random = new Random(seed);
  }

  /** Runs the race in each of the forks, one after another. The checker may be one of them. */
  List<Row> run(List<Fork> forks, Fork checker, Jmh jmh) {
    prepare(forks, checker);
    Fork first = forks.get(0);
    double share = (effort.jmh() ? 0.05 : 0.5) / forks.size();
    double start = effort.jmh() ? 0.1 : 0.4;
    for (int f = 0; f < forks.size(); f++) {
      List<Contender> field = new ArrayList<>(running());
      if (f > 0) {
        field.removeIf(entrant -> !worthRepeating(entrant));
      }
      time(forks.get(f), field, start + f * share, share);
    }
    if (effort.jmh()) {
      each("JMH:", running(), 0.15, 0.75, entrant -> timeUnderJmh(first, jmh, entrant));
    }
    if (effort.everything()) {
      each("measuring", running(), 0.9, 0.1, entrant -> timeOtherPhases(first, entrant));
      weigh(first);
    }
    int operations = workload.phases().get(phase).operations();
    return entrants.stream().map(entrant -> entrant.row(operations)).toList();
  }

  /** Lets the algorithm warm up in the background, outside its time-out. Returns its id. */
  private String announce(Fork fork, Contender entrant) throws Fork.Dropout {
    String id = entrant.name.id();
    fork.attempt(
        bench -> bench.announce(id, BACKGROUND_WARM_UP), patience().plus(BACKGROUND_WARM_UP));
    return id;
  }

  private void check(Fork fork, Contender entrant) throws Fork.Dropout {
    String id = announce(fork, entrant);
    WorkerBench.Checked checked = fork.attempt(bench -> bench.check(id), timeout);
    entrant.items = checked.items();
    entrant.slow = checked.slow();
    entrant.figures.putAll(checked.figures());
  }

  /**
   * Checks each algorithm in one JVM, so that one that hangs holds up no other. Most of a warm-up
   * is spent compiling, so the JVMs do that meanwhile. No time is taken from it; each has a short
   * warm-up of its own later.
   */
  private void prepare(List<Fork> forks, Fork checker) {
    List<Fork> all = Stream.concat(Stream.of(checker), forks.stream()).distinct().toList();
    try (StepScheduler relay = new StepScheduler()) {
      all.forEach(
          fork -> relay.add("starting", fork, StepScheduler.START, () -> fork.load(workload)));
      List<StepScheduler.Step> checks = new ArrayList<>();
      for (Contender entrant : entrants) {
        Runnable check = () -> take(entrant, e -> check(checker, e));
        checks.add(
            relay.add("checking " + entrant.name.label(), checker, StepScheduler.START, check));
      }
      for (int i = 0; all.size() > 1 && i < entrants.size(); i++) {
        Contender entrant = entrants.get(i);
        String label = "warming up " + entrant.name.label();
        Fork first = forks.get(0);
        StepScheduler.Step warm =
            relay.add(label, first, checks.get(i), () -> take(entrant, e -> warmFirst(first, e)));
        for (Fork fork : forks.subList(1, forks.size())) {
          relay.add(label, fork, warm, () -> take(entrant, e -> warmAgain(fork, e)));
        }
      }
      relay.finish((label, done) -> progress.accept(label, done * (effort.jmh() ? 0.1 : 0.4)));
    }
  }

  private void resume(Fork fork, Contender entrant) throws Fork.Dropout {
    String id = announce(fork, entrant);
    fork.attempt(bench -> bench.resume(id), patience());
  }

  private void warmFirst(Fork fork, Contender entrant) throws Fork.Dropout {
    if (entrant.slow) {
      resume(fork, entrant);
    } else {
      entrant.lap = warm(fork, entrant);
    }
  }

  private void warmAgain(Fork fork, Contender entrant) throws Fork.Dropout {
    if (!entrant.slow && worthRepeating(entrant)) {
      warm(fork, entrant);
    }
  }

  /** Returns true for an algorithm that is quick enough to be timed in every JVM. */
  private boolean worthRepeating(Contender entrant) {
    double budget = effort.nanos() / effort.forks();
    return entrant.lap.nanos() <= Math.max(TOO_SLOW_TO_REPEAT, budget)
        && (!entrant.slow || budget > WorkerBench.SLOW_CHECK);
  }

  private WorkerBench.Lap warm(Fork fork, Contender entrant) throws Fork.Dropout {
    String id = announce(fork, entrant);
    int ranked = phase;
    return fork.attempt(bench -> bench.warm(id, ranked, true), patience());
  }

  /** Starts again whenever the JVM is lost, as the others' compiled code goes with it. */
  private void time(Fork fork, List<Contender> field, double from, double share) {
    Map<Contender, List<Double>> samples = new HashMap<>();
    Collections.shuffle(field, random);
    boolean whole = false;
    while (!whole && field.stream().anyMatch(Contender::running)) {
      samples.clear();
      whole = all("warming up", fork, field, from, share / 2, e -> begin(fork, e, samples));
      int rounds = effort.jmh() ? 0 : effort.rounds();
      double step = share / 2 / effort.rounds();
      for (int round = 0; whole && round < rounds; round++) {
        int now = round;
        Collections.shuffle(field, random);
        whole =
            all(
                "timing",
                fork,
                field,
                from + share / 2 + round * step,
                step,
                entrant -> sample(fork, entrant, now, requireNonNull(samples.get(entrant))));
      }
    }
    samples.forEach(
        (entrant, taken) -> entrant.forks.add(taken.stream().mapToDouble(ns -> ns).toArray()));
  }

  private void begin(Fork fork, Contender entrant, Map<Contender, List<Double>> samples)
      throws Fork.Dropout {
    entrant.lap = warm(fork, entrant);
    entrant.steady &= entrant.lap.steady();
    boolean counts = entrant.lap.nanos() >= WorkerBench.SLOW;
    samples.put(entrant, new ArrayList<>(counts ? List.of(entrant.lap.nanos()) : List.of()));
  }

  /** A slow algorithm sits out rounds, so that it takes about as long as any other. */
  private void sample(Fork fork, Contender entrant, int round, List<Double> taken)
      throws Fork.Dropout {
    double each = entrant.lap.nanos();
    double affordable = effort.nanos() / effort.forks() / each;
    double due = Math.max(affordable, least(each)) * (round + 1) / effort.rounds();
    if (taken.size() < due) {
      entrant.lap = sample(fork, entrant, phase, each, effort.sampleNanos());
      taken.add(entrant.lap.nanos());
    }
  }

  /** Returns the fewest samples that one JVM takes of a run this long. */
  private int least(double nanos) {
    return nanos >= WorkerBench.SLOW
        ? 1
        : nanos <= TOO_SLOW_TO_REPEAT && effort.forks() > 1 ? 2 : 3;
  }

  private WorkerBench.Lap sample(Fork fork, Contender entrant, int index, double each, double nanos)
      throws Fork.Dropout {
    String id = entrant.name.id();
    return fork.attempt(
        bench -> bench.sample(id, index, each, nanos), patience().plusNanos((long) (20 * nanos)));
  }

  private void timeUnderJmh(Fork fork, Jmh jmh, Contender entrant) throws Fork.Dropout {
    Jmh.Job job = jmh.job(entrant.name.id(), phase, effort, entrant.lap.nanos());
    Workload given = workload;
    double[][] forks = fork.attempt(bench -> job.run(given), job.limit(patience()));
    entrant.forks.clear();
    entrant.forks.addAll(List.of(forks));
    entrant.steady = true;
  }

  private void timeOtherPhases(Fork fork, Contender entrant) throws Fork.Dropout {
    String id = entrant.name.id();
    for (int p = 0; p < workload.phases().size(); p++) {
      if (p == phase) {
        continue;
      }
      int index = p;
      double each = fork.attempt(bench -> bench.warm(id, index, false), patience()).nanos();
      // Of so few samples the least is the safest, as a collection may fall on any of them.
      double least = each;
      for (int more = each < 10 * BRIEF ? 3 : each < WorkerBench.SLOW_CHECK ? 1 : 0;
          more > 0;
          more--) {
        least = Math.min(least, sample(fork, entrant, index, each, BRIEF).nanos());
      }
      Workload.Phase other = workload.phases().get(index);
      entrant.others.put(other.name(), least / other.operations());
    }
  }

  private void weigh(Fork fork) {
    // A trial that went with a lost JVM is made again.
    boolean whole = false;
    while (!whole && !running().isEmpty()) {
      whole = all("weighing", fork, running(), 1, 0, entrant -> resume(fork, entrant));
    }
    if (whole) {
      Map<String, Long> weights = fork.ask(WorkerBench::weigh).bytes();
      entrants.forEach(entrant -> entrant.retained = weights.get(entrant.name.id()));
    }
  }

  /** A step may make the trial again, and then run until a warm-up's own limit. */
  private Duration patience() {
    return timeout.multipliedBy(2).plusSeconds(4);
  }

  private List<Contender> running() {
    return entrants.stream().filter(Contender::running).toList();
  }

  private void each(String doing, List<Contender> field, double from, double share, Turn turn) {
    for (int i = 0; i < field.size(); i++) {
      give(doing, field.get(i), from + share * i / field.size(), turn);
    }
  }

  /** Like {@link #each}, but returns false as soon as the fork is spoilt. */
  private boolean all(
      String doing, Fork fork, List<Contender> field, double from, double share, Turn turn) {
    for (int i = 0; i < field.size(); i++) {
      Contender entrant = field.get(i);
      if (entrant.running()) {
        give(doing, entrant, from + share * i / field.size(), turn);
        if (fork.spoilt()) {
          return false;
        }
      }
    }
    return true;
  }

  private void give(String doing, Contender entrant, double done, Turn turn) {
    progress.accept(doing.equals("timing") ? doing : doing + " " + entrant.name.label(), done);
    take(entrant, turn);
  }

  private static void take(Contender entrant, Turn turn) {
    try {
      if (entrant.running()) {
        turn.take(entrant);
      }
    } catch (Fork.Dropout e) {
      entrant.drop(e);
    }
  }
}
