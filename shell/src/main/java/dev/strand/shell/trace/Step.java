package dev.strand.shell.trace;

import dev.strand.shell.trace.Event.Match;
import dev.strand.shell.trace.Event.Place;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One attempt of a search, or one stretch of reading between attempts. The lists hold text indexes,
 * in the order of the work.
 *
 * @param number counts from 1
 * @param place where the pattern lies, if that is known
 * @param shift how far the pattern has moved since the step before, if that is known
 * @param equal the bytes that were compared with the pattern and agreed
 * @param differing those that did not
 */
public record Step(
    int number,
    @Nullable Place place,
    @Nullable Integer shift,
    List<Integer> reads,
    List<Integer> equal,
    List<Integer> differing,
    @Nullable Match match) {

  boolean compares() {
    return !equal.isEmpty() || !differing.isEmpty();
  }
}
