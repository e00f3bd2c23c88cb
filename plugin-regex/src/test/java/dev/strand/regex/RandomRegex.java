package dev.strand.regex;

import java.util.Random;

/** Generates expressions and texts over a few characters, so that they often meet. */
final class RandomRegex {
  private static final String[] LETTERS = {"a", "a", "b", "b", "c", "x", "Q", " ", "é", "本", "😀"};
  private static final String[] TEXT_ONLY = {"\n", "A", "1", "_", "É", "ab", "Qx", "aaa"};
  private static final String[] CLASSES = {
    ".",
    "[ab]",
    "[^a]",
    "[a-cé]",
    "\\w",
    "\\W",
    "\\d",
    "\\s",
    "\\S",
    "[[:upper:]]",
    "[^\\n ]",
    "\\n"
  };
  private static final String[] LOOKS = {"^", "$", "\\b", "\\B", "\\A", "\\z"};

  /** There is no {0}, since RE2/J reports a group that it erases as matched at 0. */
  private static final String[] COUNTS = {"*", "+", "?", "{2}", "{0,2}", "{1,3}", "{2,}"};

  private static final String[] FLAGS = {"", "", "", "(?m)", "(?m)", "(?i)", "(?s)", "(?U)"};

  private final Random random;

  RandomRegex(long seed) {
    random = new Random(seed);
  }

  String regex() {
    return pick(FLAGS) + choice(random.nextInt(4));
  }

  String text(int pieces) {
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(pieces + 1); i > 0; i--) {
      text.append(pick(random.nextInt(4) == 0 ? TEXT_ONLY : LETTERS));
    }
    return text.toString();
  }

  private String choice(int depth) {
    StringBuilder regex = new StringBuilder(sequence(depth));
    while (random.nextInt(3) == 0) {
      regex.append('|').append(sequence(depth));
    }
    return regex.toString();
  }

  private String sequence(int depth) {
    StringBuilder regex = new StringBuilder();
    for (int i = random.nextInt(12) == 0 ? 0 : 1 + random.nextInt(3); i > 0; i--) {
      regex.append(atom(depth));
      if (random.nextInt(3) == 0) {
        regex.append(pick(COUNTS)).append(random.nextInt(4) == 0 ? "?" : "");
      }
    }
    return regex.toString();
  }

  private String atom(int depth) {
    int kind = random.nextInt(depth > 0 ? 13 : 10);
    if (kind >= 10) {
      return (kind == 10 ? "(?:" : "(") + choice(depth - 1) + ")";
    }
    return pick(kind < 6 ? LETTERS : kind < 9 ? CLASSES : LOOKS);
  }

  private String pick(String[] options) {
    return options[random.nextInt(options.length)];
  }
}
