package dev.strand.shell.compare;

import static java.util.Objects.requireNonNull;

import dev.strand.shell.base.Failure;
import dev.strand.shell.family.Workload;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.ObjDoubleConsumer;

/** Checks and times some algorithms on one workload. */
final class Race {
  /** A phase that does not rank gets up to three samples of this length. */
  private static final double BRIEF = 2e6;

  /** An algorithm that needs longer than this for a run is timed in one JVM only. */
  private static final double TOO_SLOW_TO_REPEAT = 40e6;

  private final Workload workload;
  private final int phase;
  private final Effort effort;
  private final Duration timeout;
  private final List<Entrant> entrants;
  private final Random random;
  private final ObjDoubleConsumer<String> progress;

  @FunctionalInterface
  private interface Turn {
    void take(Entrant entrant) throws Fork.Dropout;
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
      List<Entrant.Name> names,
      Effort effort,
      Duration timeout,
      long seed,
      ObjDoubleConsumer<String> progress) {
    this.workload = workload;
    this.phase = phase;
    this.effort = effort;
    this.timeout = timeout;
    this.progress = progress;
    entrants = names.stream().map(Entrant::new).toList();
    random = new Random(seed);
  }

  /** Runs the race in each of the forks, one after another. */
  List<Row> run(List<Fork> forks, Jmh jmh) {
    // No JVM may still be starting while another is timed.
    forks.forEach(fork -> fork.load(workload));
    Fork first = forks.get(0);
    each("checking", running(), 0, 0.1, entrant -> check(first, entrant));
    if (forks.size() > 1) {
      warmTogether(forks);
    }
    double share = (effort.jmh() ? 0.05 : 0.5) / forks.size();
    double start = effort.jmh() ? 0.1 : 0.4;
    for (int f = 0; f < forks.size(); f++) {
      List<Entrant> field = new ArrayList<>(running());
      if (f > 0) {
        double longest = Math.max(TOO_SLOW_TO_REPEAT, effort.nanos() / effort.forks());
        field.removeIf(entrant -> entrant.lap.nanos() > longest);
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

  private void check(Fork fork, Entrant entrant) throws Fork.Dropout {
    String id = entrant.name.id();
    Bench.Checked checked = fork.attempt(bench -> bench.check(id), timeout);
    entrant.items = checked.items();
    entrant.slow = checked.slow();
    entrant.figures.putAll(checked.figures());
  }

  /**
   * Most of a warm-up is spent compiling, which the JVMs can do side by side. No time is taken from
   * it; each then has a short warm-up of its own.
   */
  private void warmTogether(List<Fork> forks) {
    List<Entrant> field = running().stream().filter(entrant -> !entrant.slow).toList();
    int ranked = phase;
    ExecutorService threads = Executors.newCachedThreadPool();
    try {
      for (int i = 0; i < field.size(); i++) {
        String id = field.get(i).name.id();
        List<Callable<Bench.Lap>> warmUps = new ArrayList<>();
        for (Fork fork : forks) {
          warmUps.add(() -> fork.attempt(bench -> bench.warm(id, ranked, true), patience()));
        }
        give(
            "warming up", field.get(i), 0.1 + 0.3 * i / field.size(), e -> await(threads, warmUps));
      }
    } finally {
      threads.shutdownNow();
    }
  }

  private static void await(ExecutorService threads, List<Callable<Bench.Lap>> steps)
      throws Fork.Dropout {
    try {
      for (Future<Bench.Lap> step : threads.invokeAll(steps)) {
        step.get();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Failure.cancelled();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Fork.Dropout dropout) {
        throw dropout;
      }
      throw e.getCause() instanceof Failure failure ? failure : new IllegalStateException(e);
    }
  }

  /** Starts again whenever the JVM is lost, as the others' compiled code goes with it. */
  private void time(Fork fork, List<Entrant> field, double from, double share) {
    Map<Entrant, List<Double>> samples = new HashMap<>();
    Collections.shuffle(field, random);
    boolean whole = false;
    while (!whole && field.stream().anyMatch(Entrant::running)) {
      samples.clear();
      whole = all("warming up", fork, field, from, share / 2, e -> warm(fork, e, samples));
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

  private void warm(Fork fork, Entrant entrant, Map<Entrant, List<Double>> samples)
      throws Fork.Dropout {
    String id = entrant.name.id();
    int ranked = phase;
    entrant.lap = fork.attempt(bench -> bench.warm(id, ranked, true), patience());
    entrant.steady &= entrant.lap.steady();
    boolean counts = entrant.lap.nanos() >= Bench.SLOW;
    samples.put(entrant, new ArrayList<>(counts ? List.of(entrant.lap.nanos()) : List.of()));
  }

  /** A slow algorithm sits out rounds, so that it takes about as long as any other. */
  private void sample(Fork fork, Entrant entrant, int round, List<Double> taken)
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
    return nanos >= Bench.SLOW ? 1 : nanos <= TOO_SLOW_TO_REPEAT && effort.forks() > 1 ? 2 : 3;
  }

  private Bench.Lap sample(Fork fork, Entrant entrant, int index, double each, double nanos)
      throws Fork.Dropout {
    String id = entrant.name.id();
    return fork.attempt(
        bench -> bench.sample(id, index, each, nanos), patience().plusNanos((long) (20 * nanos)));
  }

  private void timeUnderJmh(Fork fork, Jmh jmh, Entrant entrant) throws Fork.Dropout {
    Jmh.Job job = jmh.job(entrant.name.id(), phase, effort, entrant.lap.nanos());
    Workload given = workload;
    double[][] forks = fork.attempt(bench -> job.run(given), job.limit(patience()));
    entrant.forks.clear();
    entrant.forks.addAll(List.of(forks));
    entrant.steady = true;
  }

  private void timeOtherPhases(Fork fork, Entrant entrant) throws Fork.Dropout {
    String id = entrant.name.id();
    for (int p = 0; p < workload.phases().size(); p++) {
      if (p == phase) {
        continue;
      }
      int index = p;
      double each = fork.attempt(bench -> bench.warm(id, index, false), patience()).nanos();
      double[] samples = new double[each < 10 * BRIEF ? 3 : 1];
      for (int i = 0; i < samples.length; i++) {
        boolean again = each < TOO_SLOW_TO_REPEAT;
        samples[i] = again ? sample(fork, entrant, index, each, BRIEF).nanos() : each;
      }
      Workload.Phase other = workload.phases().get(index);
      entrant.others.put(other.name(), Estimate.median(samples) / other.operations());
    }
  }

  private void weigh(Fork fork) {
    // A trial that went with a lost JVM is made again.
    boolean whole = false;
    while (!whole && !running().isEmpty()) {
      whole = all("weighing", fork, running(), 1, 0, entrant -> check(fork, entrant));
    }
    if (whole) {
      Map<String, Long> weights = fork.ask(Bench::weigh).bytes();
      entrants.forEach(entrant -> entrant.retained = weights.get(entrant.name.id()));
    }
  }

  /** A step may make the trial again, and then run until a warm-up's own limit. */
  private Duration patience() {
    return timeout.multipliedBy(2).plusSeconds(4);
  }

  private List<Entrant> running() {
    return entrants.stream().filter(Entrant::running).toList();
  }

  private void each(String doing, List<Entrant> field, double from, double share, Turn turn) {
    for (int i = 0; i < field.size(); i++) {
      give(doing, field.get(i), from + share * i / field.size(), turn);
    }
  }

  /** Like {@link #each}, but returns false as soon as the fork is spoilt. */
  private boolean all(
      String doing, Fork fork, List<Entrant> field, double from, double share, Turn turn) {
    for (int i = 0; i < field.size(); i++) {
      Entrant entrant = field.get(i);
      if (entrant.running()) {
        give(doing, entrant, from + share * i / field.size(), turn);
        if (fork.spoilt()) {
          return false;
        }
      }
    }
    return true;
  }

  private void give(String doing, Entrant entrant, double done, Turn turn) {
    progress.accept(doing.equals("timing") ? doing : doing + " " + entrant.name.label(), done);
    try {
      turn.take(entrant);
    } catch (Fork.Dropout e) {
      entrant.drop(e);
    }
  }
}
