package dev.strand.shell.families.regex;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.strand.api.DeclinedException;
import dev.strand.api.RegexAlgorithm;
import dev.strand.shell.base.Failure;
import dev.strand.shell.base.Feedback;
import dev.strand.shell.bytes.Bytes;
import dev.strand.shell.find.Window;
import dev.strand.shell.find.WindowMatcher;
import dev.strand.shell.host.Provider;
import dev.strand.shell.result.Page;
import dev.strand.shell.result.Result;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/**
 * Tells whether {@code --unicode} would change the answer of a search, on a sample of its text.
 *
 * <ol>
 *   <li>As windows are searched, copy blocks of whole lines: all of the first MiB, and then eight
 *       blocks each time that the offset doubles. So a pipe is sampled too, and nothing is read
 *       twice.
 *   <li>After the search, stop if no block has a letter, digit or space beyond ASCII.
 *   <li>Otherwise compile the Unicode meaning, and compare the two answers on the blocks.
 * </ol>
 */
final class UnicodeWarning {
  private static final String TEXT =
      "--unicode would change this answer: without it, \\w, \\d, \\s and \\b know only ASCII;"
          + " --ascii keeps that meaning, with no warning";

  private static final int HEAD = 1 << 20;
  private static final int BLOCK = 1 << 14;

  /** How much of the matches the user is shown. */
  enum Answer {
    EXISTENCE,
    FIRST,
    COUNT,
    MATCHES
  }

  private record Block(Window window) {
    boolean hasWordOrSpaceBeyondAscii() {
      byte[] text = window.bytes();
      int from = Bytes.asciiEnd(text, 0, text.length);
      return new String(text, from, text.length - from, UTF_8)
          .codePoints()
          .anyMatch(c -> c >= 0x80 && isWordOrSpace(c));
    }

    /** Returns each match's start and end, and those of its groups. */
    List<String> matches(WindowMatcher matcher, boolean firstOnly) {
      List<String> found = new ArrayList<>();
      matcher.scan(
          window,
          0,
          (start, end, pattern, groups) -> {
            found.add(start + "-" + end + Arrays.toString(groups));
            return !firstOnly;
          });
      return found;
    }
  }

  private final Map<Long, Block> sample = new ConcurrentSkipListMap<>();
  private final boolean wholeTextsOnly;
  private final Function<RegexAlgorithm, WindowMatcher> unicode;
  private Predicate<Answer> differs = answer -> false;

  /**
   * Prepares to take a sample.
   *
   * @param wholeTextsOnly true to sample a text whole or not at all, as its ends matter
   * @param unicode compiles the search with the Unicode meaning
   */
  UnicodeWarning(boolean wholeTextsOnly, Function<RegexAlgorithm, WindowMatcher> unicode) {
    this.wholeTextsOnly = wholeTextsOnly;
    this.unicode = unicode;
  }

  /** Learns which engine took the search, and what it made of it. */
  void watch(Provider<RegexAlgorithm> engine, WindowMatcher ascii) {
    differs =
        answer -> engine.guard(() -> differ(answer, ascii, unicode.apply(engine.algorithm())));
  }

  /** Returns a result that is followed by the warning, if that is due. */
  Result after(Result result, Answer answer, Feedback feedback) {
    return new Result() {
      private boolean checked;

      @Override
      public void present(Page page) {
        result.present(page);
        if (!checked && isDue(answer)) {
          feedback.warn(TEXT);
        }
        checked = true;
        sample.clear();
      }

      @Override
      public int status() {
        return result.status();
      }
    };
  }

  /** Copies the blocks that start in a window. Any thread may call this. */
  void sample(Window window) {
    if (wholeTextsOnly) {
      if (window.base() + window.end() <= HEAD) {
        keep(window, window.start(), window.end());
      }
      return;
    }
    byte[] text = window.bytes();
    for (int at = window.start(); at < window.end(); ) {
      long offset = window.base() + at;
      long skipped = offset < HEAD ? 0 : Math.floorMod(-offset, Long.highestOneBit(offset) / 8);
      if (skipped >= window.end() - at) {
        return;
      }
      int start = skipped == 0 ? at : lineEnd(text, at + (int) skipped, window.end());
      at = lineEnd(text, start + Math.min(BLOCK, window.end() - start), window.end());
      keep(window, start, at);
    }
  }

  /** Returns where the next line starts, or failing one nearby, the next character. */
  private static int lineEnd(byte[] text, int from, int to) {
    int limit = from + Math.min(BLOCK, to - from);
    int end = Bytes.indexOf(text, from, limit, '\n');
    return end < limit ? end + 1 : limit == to ? to : Bytes.nextBoundary(text, limit, to);
  }

  private void keep(Window window, int from, int to) {
    if (from < to) {
      byte[] copy = Arrays.copyOfRange(window.bytes(), from, to);
      sample.put(
          window.base() + from,
          new Block(new Window(window.origin(), true, 0, copy, 0, 0, copy.length, copy.length)));
    }
  }

  private boolean isDue(Answer answer) {
    try {
      return sample.values().stream().anyMatch(Block::hasWordOrSpaceBeyondAscii)
          && differs.test(answer);
    } catch (DeclinedException | PatternSyntaxException refused) {
      // This engine has no --unicode to offer.
      return false;
    }
  }

  private boolean differ(Answer answer, WindowMatcher ascii, WindowMatcher other) {
    Collection<Block> all = sample.values();
    Stream<Block> beyondAscii = all.stream().filter(Block::hasWordOrSpaceBeyondAscii);
    return switch (answer) {
      case EXISTENCE -> first(all, ascii).isEmpty() != first(all, other).isEmpty();
      case FIRST -> !first(all, ascii).equals(first(all, other));
      case COUNT ->
          beyondAscii.mapToLong(b -> ascii.count(b.window()) - other.count(b.window())).sum() != 0;
      case MATCHES ->
          beyondAscii.anyMatch(b -> !b.matches(ascii, false).equals(b.matches(other, false)));
    };
  }

  /** Returns the number of the first block with a match, and that match; or an empty string. */
  private static String first(Collection<Block> blocks, WindowMatcher matcher) {
    int number = 0;
    for (Block block : blocks) {
      Failure.throwIfCancelled();
      List<String> found = block.matches(matcher, true);
      if (!found.isEmpty()) {
        return number + ":" + found;
      }
      number++;
    }
    return "";
  }

  /** Leaves out punctuation and most symbols, so that curly quotes cost no second search. */
  private static boolean isWordOrSpace(int c) {
    return switch (Character.getType(c)) {
      case Character.DASH_PUNCTUATION,
          Character.START_PUNCTUATION,
          Character.END_PUNCTUATION,
          Character.INITIAL_QUOTE_PUNCTUATION,
          Character.FINAL_QUOTE_PUNCTUATION,
          Character.OTHER_PUNCTUATION,
          Character.MATH_SYMBOL,
          Character.CURRENCY_SYMBOL ->
          false;
      case Character.OTHER_SYMBOL -> Character.isAlphabetic(c);
      default -> true;
    };
  }
}
