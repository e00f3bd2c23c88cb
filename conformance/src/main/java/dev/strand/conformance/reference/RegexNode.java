package dev.strand.conformance.reference;

import java.util.List;
import java.util.function.IntPredicate;

/** A parsed regular expression, which can write itself into a program. */
public sealed interface RegexNode {
  /** Adds steps that match this and go on to {@code next}, and returns the first of them. */
  RegexStep emit(RegexStep.Program program, RegexStep next);

  /** Returns true if this can match without reading a character. */
  boolean nullable();

  /** A condition on the code points around a position, each -1 at an end of the text. */
  @FunctionalInterface
  interface Condition {
    boolean holds(int before, int after);
  }

  /** One code point of a set. */
  record Symbol(IntPredicate set) implements RegexNode {
    @Override
    public RegexStep emit(RegexStep.Program program, RegexStep next) {
      return new RegexStep.Read(program.nextId(), set, next);
    }

    @Override
    public boolean nullable() {
      return false;
    }
  }

  /** An anchor or a word boundary. */
  record Anchor(Condition condition) implements RegexNode {
    @Override
    public RegexStep emit(RegexStep.Program program, RegexStep next) {
      return new RegexStep.Require(program.nextId(), condition, next);
    }

    @Override
    public boolean nullable() {
      return true;
    }
  }

  /** Items one after another; with none, the empty string. */
  record Sequence(List<RegexNode> items) implements RegexNode {
    @Override
    public RegexStep emit(RegexStep.Program program, RegexStep next) {
      // Even the empty string takes a step, so that the limit on steps bounds nested counts.
      RegexStep first =
          items.isEmpty() ? new Anchor((before, after) -> true).emit(program, next) : next;
      for (int i = items.size() - 1; i >= 0; i--) {
        first = items.get(i).emit(program, first);
      }
      return first;
    }

    @Override
    public boolean nullable() {
      for (RegexNode item : items) {
        if (!item.nullable()) {
          return false;
        }
      }
      return true;
    }
  }

  /** Alternatives, the preferred one first. */
  record Choice(List<RegexNode> options) implements RegexNode {
    @Override
    public RegexStep emit(RegexStep.Program program, RegexStep next) {
      RegexStep.Fork fork = program.fork();
      for (RegexNode option : options) {
        fork.ways().add(option.emit(program, next));
      }
      return fork;
    }

    @Override
    public boolean nullable() {
      for (RegexNode option : options) {
        if (option.nullable()) {
          return true;
        }
      }
      return false;
    }
  }

  /** A capture group. */
  record Group(int index, RegexNode body) implements RegexNode {
    @Override
    public RegexStep emit(RegexStep.Program program, RegexStep next) {
      RegexStep close = new RegexStep.Save(program.nextId(), 2 * index + 1, next);
      return new RegexStep.Save(program.nextId(), 2 * index, body.emit(program, close));
    }

    @Override
    public boolean nullable() {
      return body.nullable();
    }
  }

  /** From {@code min} to {@code max} copies. */
  record Repeat(RegexNode body, int min, int max, boolean greedy) implements RegexNode {
    static final int UNBOUNDED = -1;

    @Override
    public RegexStep emit(RegexStep.Program program, RegexStep next) {
      RegexStep first = max == 0 ? new Sequence(List.of()).emit(program, next) : next;
      int required = min;
      if (max == UNBOUNDED) {
        RegexStep.Fork loop = program.fork();
        first = body.emit(program, loop);
        choose(loop, first, next);
        if (min == 0) {
          // As in RE2, x* is (x+)? where x can be empty, so that an empty turn keeps its priority.
          first = body.nullable() ? choose(program.fork(), first, next) : loop;
        }
        required--;
      }
      for (int optional = min; optional < max; optional++) {
        first = choose(program.fork(), body.emit(program, first), next);
      }
      for (int copy = 0; copy < required; copy++) {
        first = body.emit(program, first);
      }
      return first;
    }

    private RegexStep choose(RegexStep.Fork fork, RegexStep more, RegexStep done) {
      fork.ways().addAll(greedy ? List.of(more, done) : List.of(done, more));
      return fork;
    }

    @Override
    public boolean nullable() {
      return min == 0 || body.nullable();
    }
  }
}
