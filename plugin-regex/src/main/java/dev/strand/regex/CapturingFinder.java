package dev.strand.regex;

import dev.strand.api.Exhibit;
import dev.strand.api.Finder;
import dev.strand.api.GroupFinder;
import dev.strand.api.MatchSink;
import dev.strand.api.PreparedSearch;
import java.util.List;

/** Adds groups to a finder of whole matches, by running the NFA over each match alone. */
final class CapturingFinder implements GroupFinder {
  private final Finder matches;
  private final Program program;
  private final List<String> groupNames;
  private final Pool<PikeVm> machines;

  CapturingFinder(Finder matches, Program program, List<String> groupNames) {
    this.matches = matches;
    this.program = program;
    this.groupNames = groupNames;
    machines = new Pool<>(() -> new PikeVm(program));
  }

  @Override
  public void find(byte[] text, int from, int to, MatchSink sink) {
    matches.find(text, from, to, sink);
  }

  @Override
  public PreparedSearch prepare(byte[] text, int from, int to) {
    return matches.prepare(text, from, to);
  }

  @Override
  public List<String> groupNames() {
    return groupNames;
  }

  @Override
  public void findGroups(byte[] text, int from, int to, Sink sink) {
    Limit.CAPTURES.check((long) groupNames.size() * program.states.length);
    int[] bounds = new int[2 * groupNames.size() + 2];
    matches.find(
        text,
        from,
        to,
        (start, end, pattern) -> {
          bounds[0] = start;
          bounds[1] = end;
          if (!groupNames.isEmpty()) {
            PikeVm machine = machines.take();
            machine.findGroups(text, from, to, bounds);
            machines.give(machine);
          }
          return sink.accept(bounds);
        });
  }

  @Override
  public List<Exhibit> explain() {
    return matches.explain();
  }
}
