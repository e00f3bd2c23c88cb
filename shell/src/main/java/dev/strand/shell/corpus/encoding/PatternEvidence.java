package dev.strand.shell.corpus.encoding;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.strand.api.Exhibit;
import dev.strand.shell.bytes.Bytes;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The words beyond ASCII that a search is for. The user expects them in the text, so they are
 * evidence against an encoding in which they cannot be written.
 */
public record PatternEvidence(List<String> words) {
  public static final PatternEvidence NOTHING = new PatternEvidence(List.of());

  /** Of a long list, more would only turn up by chance. */
  private static final int MAX_WORDS = 100;

  /** Three given bytes are rare in a sample shorter than this; a longer one takes four. */
  private static final int SHORT_SAMPLE = 4096;

  /** Takes the patterns that are UTF-8 and not ASCII. */
  public static PatternEvidence literals(List<byte[]> patterns) {
    List<String> words = new ArrayList<>();
    for (byte[] pattern : patterns) {
      if (words.size() < MAX_WORDS
          && Bytes.asciiEnd(pattern, 0, pattern.length) < pattern.length
          && Encodings.utf8(pattern, true)) {
        words.add(new String(pattern, UTF_8));
      }
    }
    return new PatternEvidence(words);
  }

  /** Takes the runs of characters beyond ASCII, none of which is an operator. */
  public static PatternEvidence regex(String regex) {
    List<byte[]> runs = new ArrayList<>();
    for (String run : regex.split("[\\x00-\\x7F]+", -1)) {
      runs.add(run.getBytes(UTF_8));
    }
    return literals(runs);
  }

  /** Lets these words count when the encodings of a source's files are guessed. */
  public void inform(EncodedText source) {
    source.guessWith(this);
  }

  /** Warns, after a search that found nothing, of an encoding that rules the words out. */
  public void explainMiss(EncodedText source) {
    for (String name : source.textEncodings()) {
      if (!words.isEmpty() && unwritable(Encodings.named(name))) {
        source.warn(
            String.format(
                "'%s' cannot be written in %s, so it cannot match in text that is read as that;"
                    + " if '%s' is in another encoding, read it with --encoding",
                Exhibit.label(words.get(0).getBytes(UTF_8)), name, source.label()));
      }
    }
  }

  /** Returns true if there are words, and this encoding can write none of them. */
  boolean unwritable(Charset charset) {
    return !words.isEmpty()
        && charset.canEncode()
        && words.stream().noneMatch(charset.newEncoder()::canEncode);
  }

  /** Returns the first encoding in which a sample holds a word that is too long for chance. */
  Optional<Charset> foundIn(byte[] sample, boolean whole, List<Charset> candidates) {
    int least = sample.length < SHORT_SAMPLE ? 3 : 4;
    for (Charset charset : candidates) {
      if (!words.isEmpty() && Plausibility.decodes(sample, whole, charset)) {
        String text = new String(sample, charset);
        if (words.stream().anyMatch(w -> text.contains(w) && w.getBytes(charset).length >= least)) {
          return Optional.of(charset);
        }
      }
    }
    return Optional.empty();
  }
}
