package dev.strand.conformance.reference;

import dev.strand.api.DeclinedException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** A state of Thompson's automaton. Steps form cycles, so they are told apart by id alone. */
sealed interface RegexStep {
  int id();

  /** Reads one code point of a set. */
  record Read(int id, IntPredicate set, RegexStep next) implements RegexStep {}

  /** Goes on only where a condition holds. */
  record Require(int id, RegexNode.Condition condition, RegexStep next) implements RegexStep {}

  /** Notes the position as one bound of a group. */
  record Save(int id, int slot, RegexStep next) implements RegexStep {}

  /** Goes every way, the preferred one first. */
  record Fork(int id, List<RegexStep> ways) implements RegexStep {}

  /** Ends a match. */
  record Accept(int id) implements RegexStep {}

  /** Numbers the steps of one automaton. */
  final class Program {
    private static final int MAX_STEPS = 2_000_000;

    private int size;

    int nextId() {
      if (size == MAX_STEPS) {
        throw new DeclinedException("the expression needs over " + MAX_STEPS + " states");
      }
      return size++;
    }

    Fork fork() {
      return new Fork(nextId(), new ArrayList<>());
    }

    int size() {
      return size;
    }
  }
}
