package dev.strand.regex.meta;

import dev.strand.api.Exhibit;
import dev.strand.api.Finder;
import dev.strand.api.GroupFinder;
import dev.strand.api.MatchSink;
import dev.strand.api.PreparedSearch;
import dev.strand.api.SimdUse;
import dev.strand.regex.dfa.GroupDfa;
import dev.strand.regex.nfa.PikeVm;
import dev.strand.regex.nfa.Program;
import dev.strand.regex.syntax.Limit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adds groups to a finder of whole matches, by reading each match again. */
public final class CapturingFinder implements GroupFinder {
  private final Finder matches;
  private final Program program;
  private final List<String> groupNames;
  private final Pool<Reader> readers;

  /**
   * Wraps a finder.
   *
   * @param cacheBytes for a {@link GroupDfa}; with 0, the NFA finds all groups
   */
  public CapturingFinder(Finder matches, Program program, List<String> groupNames, int cacheBytes) {
    this.matches = matches;
    this.program = program;
    this.groupNames = groupNames;
    readers = new Pool<>(() -> new Reader(cacheBytes));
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
  public SimdUse simd() {
    return matches.simd();
  }

  @Override
  public List<String> groupNames() {
    return groupNames;
  }

  @Override
  public void findGroups(byte[] text, int from, int to, Sink sink) {
    Limit.CAPTURES.check((long) groupNames.size() * program.states.length);
    int[] bounds = new int[2 * groupNames.size() + 2];
    Reader reader = readers.take();
    matches.find(
        text,
        from,
        to,
        (start, end, pattern) -> {
          bounds[0] = start;
          bounds[1] = end;
          if (bounds.length > 2) {
            reader.findGroups(text, from, to, bounds);
          }
          return sink.accept(bounds);
        });
    readers.give(reader);
  }

  @Override
  public List<Exhibit> explain() {
    return matches.explain();
  }

  /** One thread's working memory. */
  private final class Reader {
    private final @Nullable GroupDfa dfa;
    private @Nullable PikeVm nfa;

    Reader(int cacheBytes) {
      dfa = cacheBytes > 0 ? new GroupDfa(program, groupNames.size(), cacheBytes) : null;
    }

    void findGroups(byte[] text, int from, int to, int[] bounds) {
      if (dfa == null || !dfa.findGroups(text, from, to, bounds)) {
        if (nfa == null) {
          nfa = new PikeVm(program);
        }
        nfa.findGroups(text, from, to, bounds);
      }
    }
  }
}
