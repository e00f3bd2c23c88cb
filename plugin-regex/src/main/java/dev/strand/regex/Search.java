package dev.strand.regex;

import dev.strand.api.MatchSink;
import dev.strand.api.Utf8;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds match after match with a DFA, or with the NFA where there is none or it gives up. It holds
 * working memory, so it serves one thread at a time.
 *
 * <p>Candidates only let it skip text in which no match can start. From there the automaton
 * searches as it always does, until it is idle beyond the candidate. So they cannot change which
 * match is leftmost, and no failed attempt is read twice.
 */
final class Search {
  /** With no candidates, the router is asked again after this many bytes. */
  private static final int LEG = 2048;

  /** A DFA that gave up is tried again once the NFA has covered this many bytes. */
  private static final int DFA_PAUSE = 1 << 20;

  private final Program program;
  private final @Nullable Dfa dfa;
  private final Router router;
  private @Nullable PikeVm nfa;

  // The registers of the search under way.

  /** Every match that starts before this has been reported. */
  private int at;

  /** The automaton runs until it is idle beyond this. */
  private int horizon;

  /** The router knows of the progress up to here. */
  private int charged;

  /** An empty match here would touch the match before it. */
  private int lastEnd;

  Search(Program program, @Nullable Dfa dfa, Router router) {
    this.program = program;
    this.dfa = dfa;
    this.router = router;
  }

  /** Makes a search that reads every byte. */
  Search(Program program, @Nullable Dfa dfa) {
    this(program, dfa, new Router(unfiltered(program), Router.STRETCH));
  }

  /** Returns the routes that need no candidates. */
  static List<Route> unfiltered(Program program) {
    return program.anchored ? List.of(Route.PLAIN) : List.of(Route.SWEEP, Route.PLAIN);
  }

  /** Does what {@link dev.strand.api.Finder#find} promises. */
  void run(byte[] text, int from, int to, MatchSink sink) {
    Automaton automaton = dfa != null ? dfa : nfa();
    automaton.reset();
    router.beginText();
    at = from;
    charged = from;
    horizon = -1;
    lastEnd = -1;
    int gaveUpAt = from;
    while (at <= horizon || approach(automaton, text, from, to, sink)) {
      Automaton.Outcome outcome = automaton.search(text, from, to, at, horizon);
      if (outcome == Automaton.Outcome.MATCH) {
        int start = automaton.start;
        int end = automaton.end;
        boolean skipped = start == end && (end == lastEnd || splitsCodePoint(text, from, end, to));
        at = end;
        if ((!skipped && !sink.accept(start, end, 0)) || end == to || program.anchored) {
          break;
        }
        lastEnd = end;
        at += start == end ? 1 : 0;
      } else if (outcome == Automaton.Outcome.IDLE) {
        at = automaton.end;
        automaton = dfa != null && at - gaveUpAt > DFA_PAUSE ? dfa : automaton;
      } else if (outcome == Automaton.Outcome.GAVE_UP) {
        gaveUpAt = at;
        automaton = nfa();
        automaton.reset();
      } else {
        at = to;
        break;
      }
    }
    router.advance(at - charged, automaton.takeWork());
  }

  /**
   * Follows the route to the next place where the automaton must search, and reports the matches
   * that need no such search. Returns false if the search is over.
   */
  private boolean approach(Automaton automaton, byte[] text, int from, int to, MatchSink sink) {
    Route route = router.advance(at - charged, automaton.takeWork());
    charged = at;
    for (Candidates scan = route.candidates(); scan != null; scan = route.candidates()) {
      horizon = scan.next(text, at, to);
      if (horizon == Candidates.NONE) {
        at = to;
        return false;
      }
      int end = scan.matchEnd();
      if (end == Candidates.NONE) {
        at = route.lead().earliestStart(text, at, horizon);
        automaton.work += Odds.RUN_BYTE * (horizon - at);
        return true;
      }
      route = router.advance(end - at, Odds.LITERAL_MATCH);
      at = end;
      charged = end;
      if (!sink.accept(horizon, end, 0)) {
        return false;
      }
    }
    if (route.sweeps() && automaton instanceof Dfa sweeping) {
      Sweep sweep = sweeping.sweep();
      horizon = sweep.run(text, from, to, at, sink);
      sweeping.credit(sweep.resume - at, sweep.work);
      at = sweep.resume;
      lastEnd = Math.max(lastEnd, sweep.lastEnd);
      return horizon != Sweep.STOPPED;
    }
    horizon = at + Math.min(LEG, to - at);
    return true;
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
