package dev.strand.conformance.input;

import dev.strand.api.Alphabet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Makes a failing input smaller, step by step, until no step keeps it failing or the budget is
 * spent. Every step shortens the input or moves its bytes towards {@code a}, so it ends.
 *
 * <p>An input is held as parts: the text before the range, in it and after it, then the words.
 */
public final class Shrinker {
  private static final int WORDS = 3;
  private static final int MAX_ATTEMPTS = 20_000;

  /** The bytes of all attempts together, beside those that halving a large input takes. */
  private static final long MAX_BYTES = 1_500_000;

  private static final int HALVING_COST = 16;

  /** Only a very slow algorithm meets this limit; the others give the same result everywhere. */
  private static final long MAX_NANOS = 8_000_000_000L;

  /** A long part is cut into at most this many pieces; finer cuts wait until it is shorter. */
  private static final int MAX_PIECES = 160;

  /** Up to this length, cuts are tried at every offset, not only at multiples of their size. */
  private static final int SHORT = 32;

  private final Predicate<Input> fails;
  private final boolean first;
  private final long start = System.nanoTime();
  private List<byte[]> parts = new ArrayList<>();
  private long bytesLeft;
  private int attempts;
  private int steps;

  private Shrinker(Input input, Predicate<Input> fails) {
    this.fails = fails;
    first = input.first();
    bytesLeft = MAX_BYTES + HALVING_COST * input.size();
    parts.add(Arrays.copyOf(input.text(), input.from()));
    parts.add(Arrays.copyOfRange(input.text(), input.from(), input.to()));
    parts.add(Arrays.copyOfRange(input.text(), input.to(), input.text().length));
    parts.addAll(input.words());
  }

  /** Offers smaller inputs to {@code fails}; the last one that it accepts is the smallest. */
  public static void shrink(Input input, Predicate<Input> fails) {
    new Shrinker(input, fails).run();
  }

  private void run() {
    for (int before = -1; before < steps && hasBudget(); ) {
      before = steps;
      cutRuns(
          () -> parts.size() - WORDS,
          (at, size) -> {
            List<byte[]> fewer = new ArrayList<>(parts);
            fewer.subList(WORDS + at, WORDS + at + size).clear();
            return fewer;
          });
      for (int part = 0; part < parts.size() && hasBudget(); part++) {
        int index = part;
        cutRuns(
            () -> parts.get(index).length,
            (at, size) -> with(index, cut(parts.get(index), at, size)));
      }
      // A pattern and its occurrence, or keys with a common prefix, only get shorter together.
      cutRuns(this::longest, (at, size) -> map(part -> cut(part, at, size)));
      cutRuns(this::longest, (at, size) -> map(part -> cut(part, part.length - at - size, size)));
      if (before == steps) {
        cutPairs();
        renameSymbols();
      }
    }
  }

  private void cutRuns(IntSupplier length, BiFunction<Integer, Integer, List<byte[]>> without) {
    for (int size = length.getAsInt();
        size > length.getAsInt() / MAX_PIECES;
        size = size > 8 ? size / 2 : size - 1) {
      for (int at = 0; at + size <= length.getAsInt() && hasBudget(); ) {
        if (!accept(without.apply(at, size))) {
          at += length.getAsInt() <= SHORT ? 1 : size;
        }
      }
    }
  }

  /** Cuts two bytes at once, such as a regex's brackets, or a byte of a pattern and of the text. */
  private void cutPairs() {
    List<int[]> places = new ArrayList<>();
    for (int part = 0; part < parts.size(); part++) {
      for (int at = 0; at < parts.get(part).length && places.size() <= SHORT; at++) {
        places.add(new int[] {part, at});
      }
    }
    for (int late = 1; late < places.size(); late++) {
      for (int[] early : places.subList(0, late)) {
        int[] place = places.get(late);
        List<byte[]> smaller = with(place[0], cut(parts.get(place[0]), place[1], 1));
        smaller.set(early[0], cut(smaller.get(early[0]), early[1], 1));
        if (accept(smaller)) {
          return;
        }
      }
    }
  }

  private void renameSymbols() {
    Alphabet used = Alphabet.of(parts.toArray(new byte[0][]));
    for (int index = 0; index < used.radix() && hasBudget(); index++) {
      byte old = (byte) used.toChar(index);
      int limit = old >= 'a' && old <= 'd' ? old : 'e';
      for (int plain = 'a'; plain < limit; plain++) {
        byte replacement = (byte) plain;
        if (accept(map(part -> replace(part, old, replacement)))) {
          break;
        }
      }
    }
  }

  private boolean accept(List<byte[]> candidate) {
    if (!hasBudget()) {
      return false;
    }
    attempts++;
    byte[] text = Samples.join(candidate.get(0), candidate.get(1), candidate.get(2));
    int from = candidate.get(0).length;
    List<byte[]> words = List.copyOf(candidate.subList(WORDS, candidate.size()));
    Input input = new Input(words, text, from, from + candidate.get(1).length, null, first);
    bytesLeft -= input.size();
    if (!fails.test(input)) {
      return false;
    }
    parts = candidate;
    steps++;
    return true;
  }

  private boolean hasBudget() {
    return attempts < MAX_ATTEMPTS && bytesLeft > 0 && System.nanoTime() - start < MAX_NANOS;
  }

  private int longest() {
    return parts.stream().mapToInt(part -> part.length).max().orElse(0);
  }

  private List<byte[]> with(int index, byte[] part) {
    List<byte[]> changed = new ArrayList<>(parts);
    changed.set(index, part);
    return changed;
  }

  private List<byte[]> map(UnaryOperator<byte[]> change) {
    return parts.stream().map(change).toList();
  }

  /** Leaves a part as it is if the run does not lie inside it. */
  private static byte[] cut(byte[] part, int at, int size) {
    return at < 0 || at + size > part.length
        ? part
        : Samples.join(Arrays.copyOf(part, at), Arrays.copyOfRange(part, at + size, part.length));
  }

  private static byte[] replace(byte[] part, byte old, byte replacement) {
    return Samples.fill(part.length, at -> part[at] == old ? replacement : part[at]);
  }
}
