package dev.strand.shell.family;

import dev.strand.api.Algorithm;
import dev.strand.api.Finder;
import dev.strand.api.MatchSink;
import dev.strand.api.PreparedSearch;
import dev.strand.shell.base.Units;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Searches of one text: the workload of every family whose algorithms compile a finder. */
public final class FindWorkload implements Workload {
  private final String description;
  private final byte[] text;
  private final List<Query> queries;
  private final boolean byLine;
  private final List<ExpectedMatches> answers;

  /** What one finder is compiled from. */
  public interface Query extends Serializable {
    Finder compile(Algorithm algorithm);

    List<byte[]> patterns();
  }

  public FindWorkload(
      String description,
      byte[] text,
      List<? extends Query> queries,
      Algorithm reference,
      boolean byLine) {
    this.description = description;
    this.text = text;
    this.queries = List.copyOf(queries);
    this.byLine = byLine;
    answers =
        Stream.of(compile(reference)).map(finder -> new ExpectedMatches(bind(finder))).toList();
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public String check() {
    return count() == 0
        ? "find no match"
        : "find the same " + Units.count(count(), "match", "matches");
  }

  @Override
  public long count() {
    return answers.stream().mapToLong(ExpectedMatches::count).sum();
  }

  @Override
  public List<Phase> phases() {
    return List.of(
        new Phase("search", queries.size(), (long) text.length * queries.size()),
        new Phase("compile", queries.size(), 0));
  }

  @Override
  public List<byte[]> inputs() {
    return Stream.concat(Stream.of(text), queries.stream().flatMap(q -> q.patterns().stream()))
        .toList();
  }

  @Override
  public Optional<Watched> watched() {
    return Optional.of(new Watched("text_reads", List.of(text)));
  }

  /** The JIT would compile the check's sink into the search loop, and slow it by up to 70%. */
  @Override
  public boolean checkedApart() {
    return true;
  }

  @Override
  public Trial start(Algorithm algorithm) {
    return start(algorithm, true);
  }

  @Override
  public Trial resume(Algorithm algorithm) {
    return start(algorithm, false);
  }

  private Trial start(Algorithm algorithm, boolean check) {
    Finder[] finders = compile(algorithm);
    PreparedSearch[] searches = Stream.of(finders).map(this::bind).toArray(PreparedSearch[]::new);
    for (int i = 0; check && i < searches.length; i++) {
      answers.get(i).check(searches[i]);
    }
    long expected = count();
    Counter counter = new Counter();
    Trial.Run search =
        () -> {
          counter.count = 0;
          for (PreparedSearch each : searches) {
            each.run(counter);
          }
          WrongAnswer.unlessEqual(expected, counter.count, "matches");
          return counter;
        };
    // Memory is that of one finder, as the times are those of one search.
    return new Trial(List.of(search, () -> compile(algorithm)), finders[0], 0, Map.of());
  }

  private Finder[] compile(Algorithm algorithm) {
    Finder[] finders = new Finder[queries.size()];
    for (int i = 0; i < finders.length; i++) {
      finders[i] = queries.get(i).compile(algorithm);
    }
    return finders;
  }

  private PreparedSearch bind(Finder finder) {
    if (!byLine) {
      return finder.prepare(text, 0, text.length);
    }
    List<PreparedSearch> lines = new ArrayList<>();
    for (int start = 0, end = 0; start < text.length; start = ++end) {
      while (end < text.length && text[end] != '\n') {
        end++;
      }
      lines.add(finder.prepare(text, start, end));
    }
    return sink -> lines.forEach(line -> line.run(sink));
  }

  private static final class Counter implements MatchSink {
    long count;

    @Override
    public boolean accept(int start, int end, int pattern) {
      count++;
      return true;
    }
  }
}
