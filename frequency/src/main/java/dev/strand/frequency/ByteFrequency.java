package dev.strand.frequency;

import java.util.Arrays;

/**
 * A rough guess at how common each byte is, by which a search picks the rarest parts of a pattern.
 * A wrong guess costs speed, and never a match.
 *
 * <p>Whoever looks for Russian is searching Russian, and whoever looks for a zero byte is searching
 * binary data. So each guess is for the kind of text that uses the byte, and they add up to more
 * than 1.
 */
public final class ByteFrequency {
  private static final double[] SHARES = shares();

  private ByteFrequency() {}

  /** Returns the share of a text, from 0 to 1, that is the low eight bits of {@code value}. */
  public static double of(int value) {
    return SHARES[value & 0xFF];
  }

  private static double[] shares() {
    double[] shares = new double[256];
    Arrays.fill(shares, 0, ' ', 0.0005);
    Arrays.fill(shares, ' ', 0x80, 0.002);
    Arrays.fill(shares, '0', '9' + 1, 0.004);
    // A script has 64 continuation bytes, but few lead bytes: two each for Greek, Cyrillic, Arabic.
    Arrays.fill(shares, 0x80, 0xC0, 0.015);
    Arrays.fill(shares, 0xC0, 0x100, 0.06);
    Arrays.fill(shares, 0xCE, 0xDA, 0.2);
    String english = "etaoinshrdlcumwfgypbvkjxqz";
    double share = 0.09;
    for (int rank = 0; rank < english.length(); rank++, share *= 0.86) {
      shares[english.charAt(rank)] = share;
      shares[english.charAt(rank) - 'a' + 'A'] = share / 12;
    }
    String russian = "оеаинтсрвл";
    for (int rank = 0; rank < russian.length(); rank++) {
      shares[0x80 | (russian.charAt(rank) & 0x3F)] = 0.045 - 0.003 * rank;
    }
    shares[' '] = 0.15;
    shares[0] = 0.1;
    shares['\n'] = 0.02;
    shares['.'] = 0.01;
    shares[','] = 0.01;
    return shares;
  }
}
