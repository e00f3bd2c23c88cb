package dev.strand.shell.corpus.generate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Writes English-like nonsense: common words by Zipf's law, then a long tail of invented ones. */
final class EnglishGenerator {
  private static final String COMMON =
      """
      the of and to a in I that it was he you his is with for had as not at my on have which but
      be from her we this she me by they there all were so an been one no said what him when are
      upon would could will if out up then our into your do who them some more very man now can
      little has about time before over down only see know should think well any than come door
      room two other here may must how after night back way good house never much might came made
      again where face hand eyes last long us shall found first through morning those such light
      great away matter nothing left case right tell just still enough friend day old own like
      small young window something head however round between quite without letter street woman
      heard asked took looked every under table paper once always perhaps because against thought
      moment work name side place years life water river bridge garden evening question answer
      people train station black white strange certain clear open dark voice behind together
      money doctor brother mother father family business country journey harbour lamp quickly
      yesterday already possible remember believe nobody anything themselves between exactly
      walking running reading waiting singing looking village kitchen winter summer quiet dozen
      Watson London Holmes Monday Baker
      """;
  private static final String ONSETS = "b c d f g h l m n p r s t t v w br ch cl gr pl sh st th tr";
  private static final String VOWELS = "a a e e e i i o o u ea ou";
  private static final String ENDINGS = "n r s t d l m ng nt ck ss st re ble ry ly ted ring tion";
  private static final byte[] NAME = "Sherlock Holmes".getBytes(UTF_8);

  /** One word in so many is the name, which makes some 90 of it in a megabyte. */
  private static final int NAME_RARITY = 2000;

  /** Ranks are drawn below 2 to this power. */
  private static final int OCTAVES = 14;

  private static final int LINE_WIDTH = 64;

  private final SplittableRandom random;
  private final String[] common = COMMON.strip().replace('\n', ' ').split(" ", -1);
  private final String[] onsets = ONSETS.split(" ", -1);
  private final String[] vowels = VOWELS.split(" ", -1);
  private final String[] endings = ENDINGS.split(" ", -1);
  private final byte[][] words = new byte[1 << OCTAVES][];

  EnglishGenerator(long seed) {
    random = new SplittableRandom(seed);
  }

  byte[] write(int size) {
    byte[] text = new byte[size];
    int at = 0;
    int lineStart = 0;
    boolean opening = true;
    while (true) {
      byte[] word = below(NAME_RARITY) == 0 ? NAME : word();
      if (word.length + 2 > size - at) {
        break;
      }
      System.arraycopy(word, 0, text, at, word.length);
      if (opening) {
        text[at] = (byte) Character.toUpperCase(word[0]);
      }
      at += word.length;
      int mark = below(100);
      opening = mark < 8;
      if (mark < 14) {
        text[at++] = (byte) (mark == 0 ? '?' : opening ? '.' : ',');
      }
      boolean wraps = at - lineStart >= LINE_WIDTH || (opening && below(4) == 0);
      text[at++] = (byte) (wraps ? '\n' : ' ');
      lineStart = wraps ? at : lineStart;
    }
    Arrays.fill(text, at, size, (byte) '.');
    if (size > 0) {
      text[size - 1] = '\n';
    }
    return text;
  }

  /** Every doubling of the rank is about as likely as the last, which is Zipf's law. */
  private byte[] word() {
    int octave = below(3) == 0 ? below(OCTAVES) : 1 + below(7);
    int rank = (1 << octave) + below(1 << octave) - (octave == 0 ? 1 : 2);
    byte[] word = words[rank];
    if (word == null) {
      word = (rank < common.length ? common[rank] : invent()).getBytes(UTF_8);
      words[rank] = word;
    }
    return word;
  }

  private String invent() {
    StringBuilder word = new StringBuilder();
    for (int syllables = 1 + below(3); syllables > 0; syllables--) {
      word.append(onsets[below(onsets.length)]).append(vowels[below(vowels.length)]);
    }
    return word.append(endings[below(endings.length)]).toString();
  }

  private int below(int bound) {
    return Generator.below(bound, random);
  }
}
