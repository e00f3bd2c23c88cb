package dev.strand.regex;

import dev.strand.api.MatchSink;
import dev.strand.api.Utf8;
import org.jspecify.annotations.Nullable;

/**
 * Finds match after match with a DFA, or with the NFA where there is none or it gives up.
 *
 * <p>Candidates only let it skip text in which no match can start. From there the automaton
 * searches as it always does, until it is idle beyond the candidate. So they cannot change which
 * match is leftmost, and no failed attempt is read twice.
 */
final class AutomatonSearch implements Search {
  /** Stopping at a candidate costs about as much as running the DFA over this many bytes. */
  private static final int CANDIDATE_COST = 8;

  /** How far candidates may fall behind that cost before they are set aside. */
  private static final int CREDIT = 512;

  /** For how many bytes they are then set aside. */
  private static final int PAUSE = 1 << 14;

  private final Program program;
  private final @Nullable Dfa dfa;
  private final @Nullable Candidates candidates;
  private final Lead lead;
  private @Nullable PikeVm nfa;

  AutomatonSearch(Program program, @Nullable Dfa dfa) {
    this(program, dfa, null, Lead.NONE);
  }

  /** Takes candidates that every match has one of, with no more than {@code lead} before it. */
  AutomatonSearch(Program program, @Nullable Dfa dfa, @Nullable Candidates candidates, Lead lead) {
    this.program = program;
    this.dfa = dfa;
    this.candidates = candidates;
    this.lead = lead;
  }

  @Override
  public void run(byte[] text, int from, int to, MatchSink sink) {
    Automaton automaton = dfa != null ? dfa : nfa();
    automaton.reset();
    if (candidates != null) {
      candidates.reset();
    }
    int horizon = candidates == null ? to : -1;
    int credit = CREDIT;
    int lastEnd = -1;
    int at = from;
    while (true) {
      if (candidates != null && at > horizon) {
        horizon = candidates.next(text, at, to);
        if (horizon == Candidates.NONE) {
          return;
        }
        int earliest = lead.earliestStart(text, at, horizon);
        credit = Math.min(credit + Math.min(earliest - at, CREDIT) - CANDIDATE_COST, CREDIT);
        at = earliest;
        if (credit < 0) {
          credit = CREDIT;
          horizon += Math.min(PAUSE, to - horizon);
        }
      }
      Automaton.Outcome outcome = automaton.search(text, from, to, at, horizon);
      if (outcome == Automaton.Outcome.MATCH) {
        int start = automaton.start;
        int end = automaton.end;
        boolean skipped = start == end && (end == lastEnd || splitsCodePoint(text, from, end, to));
        if ((!skipped && !sink.accept(start, end, 0)) || end == to || program.anchored) {
          return;
        }
        lastEnd = end;
        at = start == end ? end + 1 : end;
      } else if (outcome == Automaton.Outcome.IDLE) {
        at = automaton.end;
      } else if (outcome == Automaton.Outcome.GAVE_UP) {
        automaton = nfa();
        automaton.reset();
      } else {
        return;
      }
    }
  }

  private PikeVm nfa() {
    if (nfa == null) {
      nfa = new PikeVm(program);
    }
    return nfa;
  }

  /** Only an empty match can: any other is made of whole code points. */
  private static boolean splitsCodePoint(byte[] text, int from, int at, int to) {
    for (int lead = at - 1; lead >= Math.max(from, at - 3) && text[lead] < 0; lead--) {
      if (lead + Utf8.sequenceLength(text, lead, to) > at) {
        return true;
      }
    }
    return false;
  }
}
