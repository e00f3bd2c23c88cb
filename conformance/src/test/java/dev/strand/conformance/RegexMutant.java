package dev.strand.conformance;

import dev.strand.api.Finder;
import dev.strand.api.GroupFinder;
import dev.strand.api.MatchSink;
import dev.strand.api.RegexAlgorithm;
import dev.strand.conformance.input.Samples;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The reference engine, with one mistake made in the pattern, the text or the search loop. */
record RegexMutant(Fault fault) implements RegexAlgorithm {
  enum Fault {
    DOT_MATCHES_A_LINE_FEED("matches", 3),
    DOLLAR_MATCHES_AT_EVERY_LINE("matches", 3),
    LAZY_IS_GREEDY("matches", 6),
    FOLDS_ONLY_ASCII("matches", 12),
    DIGITS_ARE_UNICODE("matches", 6),
    CLOSES_AN_OPEN_GROUP("syntax", 2),
    DECODES_BAD_BYTES_AS_CHARACTERS("matches", 3),
    ANCHORS_SEE_PAST_THE_RANGE("matches", 5),
    RESTARTS_ON_THE_REST_OF_THE_TEXT("matches", 6),
    SKIPS_EMPTY_MATCHES("matches", 1),
    REPORTS_AN_EMPTY_MATCH_AFTER_A_MATCH("matches", 4),
    STEPS_INTO_A_CODE_POINT("matches", 3),
    PREFERS_THE_LONGER_ALTERNATIVE("matches", 7),
    RECURSES_FOR_EACH_BYTE_OF_A_MATCH("matches", Mutant.LARGE),
    KEEPS_GROUPS_OF_THE_LAST_MATCH("groups", 8),
    GIVES_AN_UNUSED_GROUP_AS_EMPTY("groups", 6);

    final String check;
    final int size;

    Fault(String check, int size) {
      this.check = check;
      this.size = size;
    }
  }

  static Stream<Mutant> all() {
    return Arrays.stream(Fault.values())
        .map(f -> new Mutant(f.name(), new RegexMutant(f), f.check, f.size));
  }

  @Override
  public String name() {
    return "mutant";
  }

  @Override
  public Finder compile(String regex) {
    String misread =
        switch (fault) {
          case DOT_MATCHES_A_LINE_FEED -> "(?s)" + regex;
          case DOLLAR_MATCHES_AT_EVERY_LINE -> regex.replace("$", "(?m:$)");
          case PREFERS_THE_LONGER_ALTERNATIVE -> regex.replaceAll("^(\\w+)\\|(\\1\\w+)$", "$2|$1");
          case LAZY_IS_GREEDY -> regex.replace("*?", "*");
          case FOLDS_ONLY_ASCII -> regex.replace("(?i)k", "[kK]");
          case DIGITS_ARE_UNICODE -> regex.replace("\\D", "\\P{Nd}");
          case CLOSES_AN_OPEN_GROUP -> regex.equals("(") ? "()" : regex;
          default -> regex;
        };
    GroupFinder right = (GroupFinder) Reference.regex().compile(misread);
    return new GroupFinder() {
      @Override
      public List<String> groupNames() {
        return right.groupNames();
      }

      @Override
      public void find(byte[] text, int from, int to, MatchSink sink) {
        findGroups(text, from, to, bounds -> sink.accept(bounds[0], bounds[1], 0));
      }

      @Override
      public void findGroups(byte[] text, int from, int to, Sink sink) {
        search(right, text, from, to, sink);
      }
    };
  }

  /** Takes a few frames for each byte, as a backtracking matcher's loop does. */
  private static boolean descend(int at, int[] bounds, GroupFinder.Sink sink) {
    return at == bounds[1]
        ? sink.accept(bounds)
        : Stream.of(at + 1).allMatch(next -> descend(next, bounds, sink));
  }

  private void search(GroupFinder right, byte[] text, int from, int to, GroupFinder.Sink sink) {
    int[] last = new int[2 * right.groupNames().size() + 2];
    Arrays.fill(last, -1);
    switch (fault) {
      case DECODES_BAD_BYTES_AS_CHARACTERS ->
          right.findGroups(
              Samples.fill(text.length, at -> text[at] == -1 ? '?' : text[at]), from, to, sink);
      case ANCHORS_SEE_PAST_THE_RANGE -> {
        // A byte that nothing matches stands for the text before the range.
        int start = Math.max(0, from - 1);
        right.findGroups(
            Samples.fill(text.length, at -> at < from ? 0xFF : text[at]),
            start,
            to,
            bounds -> bounds[0] < from || sink.accept(bounds));
      }
      case RESTARTS_ON_THE_REST_OF_THE_TEXT ->
          right.findGroups(
              text,
              from,
              to,
              bounds -> {
                boolean more = sink.accept(bounds);
                if (more && bounds[1] > bounds[0]) {
                  search(
                      right,
                      text,
                      bounds[1],
                      to,
                      rest -> rest[1] == bounds[1] || sink.accept(rest));
                }
                return more && bounds[1] == bounds[0];
              });
      case REPORTS_AN_EMPTY_MATCH_AFTER_A_MATCH ->
          right.findGroups(
              text,
              from,
              to,
              bounds -> {
                boolean[] more = {sink.accept(bounds)};
                if (more[0] && bounds[0] < to && bounds[1] == to) {
                  right.findGroups(text, to, to, empty -> more[0] = sink.accept(empty));
                }
                return more[0];
              });
      case STEPS_INTO_A_CODE_POINT ->
          right.findGroups(
              text,
              from,
              to,
              bounds -> {
                int next = bounds[1] + 1;
                boolean inside = bounds[0] == bounds[1] && next < to && (text[next] & 0xC0) == 0x80;
                return sink.accept(bounds) && (!inside || sink.accept(new int[] {next, next}));
              });
      case RECURSES_FOR_EACH_BYTE_OF_A_MATCH ->
          right.findGroups(text, from, to, bounds -> descend(bounds[0], bounds, sink));
      case SKIPS_EMPTY_MATCHES ->
          right.findGroups(text, from, to, bounds -> bounds[0] == bounds[1] || sink.accept(bounds));
      case KEEPS_GROUPS_OF_THE_LAST_MATCH ->
          right.findGroups(
              text,
              from,
              to,
              bounds -> {
                Arrays.setAll(last, slot -> bounds[slot] < 0 ? last[slot] : bounds[slot]);
                return sink.accept(last);
              });
      case GIVES_AN_UNUSED_GROUP_AS_EMPTY ->
          right.findGroups(
              text,
              from,
              to,
              bounds -> sink.accept(Arrays.stream(bounds).map(at -> Math.max(at, 0)).toArray()));
      default -> right.findGroups(text, from, to, sink);
    }
  }
}
