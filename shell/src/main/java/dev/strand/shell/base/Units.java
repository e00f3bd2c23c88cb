package dev.strand.shell.base;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Sizes, times and counts as people type and read them. */
public final class Units {
  private Units() {}

  /** Parses {@code 4096}, {@code 64K}, {@code 1.5M} or {@code 2GiB}; the steps are 1,024. */
  public static long parseSize(String text) {
    Matcher size =
        Pattern.compile("(?i)(\\d+(?:\\.\\d+)?) ?(?:([KMGT])i?)?B?").matcher(text.strip());
    if (!size.matches()) {
      throw Failure.usage("'" + text + "' is not a size; write it like 4096, 64K, 4M or 1.5G");
    }
    String unit = size.group(2);
    int steps = unit == null ? 0 : "KMGT".indexOf(unit.toUpperCase(Locale.ROOT)) + 1;
    return (long) (Double.parseDouble(size.group(1)) * Math.pow(1024, steps));
  }

  /** Parses {@code 500ms}, {@code 2s} or {@code 1m}; a bare number is seconds. */
  public static Duration parseTime(String text) {
    Matcher time = Pattern.compile("(\\d{1,6}(?:\\.\\d+)?) ?(ms|s|m|min|)").matcher(text.strip());
    if (!time.matches() || Double.parseDouble(time.group(1)) == 0) {
      throw Failure.usage("'" + text + "' is not a time above zero; write it like 500ms, 2s or 1m");
    }
    double nanosEach =
        switch (time.group(2)) {
          case "ms" -> 1e6;
          case "m", "min" -> 60e9;
          default -> 1e9;
        };
    return Duration.ofNanos((long) (Double.parseDouble(time.group(1)) * nanosEach));
  }

  public static String size(double bytes) {
    return scaled(bytes, 1024, "B", "KiB", "MiB", "GiB", "TiB");
  }

  public static String time(double nanos) {
    return scaled(nanos, 1000, "ns", "µs", "ms", "s");
  }

  public static String speed(double bytesPerSecond) {
    return scaled(bytesPerSecond, 1000, "B/s", "kB/s", "MB/s", "GB/s", "TB/s");
  }

  /** Writes a whole number with commas between the thousands. */
  public static String count(long number) {
    StringBuilder digits = new StringBuilder(Long.toString(number));
    for (int at = digits.length() - 3; at > (number < 0 ? 1 : 0); at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  /** Writes {@code 1 match} or {@code 1,024 matches}. */
  public static String count(long number, String one, String many) {
    return count(number) + " " + (number == 1 ? one : many);
  }

  /** Writes {@code 1 line} or {@code 1,024 lines}. */
  public static String count(long number, String noun) {
    return count(number, noun, noun + "s");
  }

  /** Rounds to three significant digits, but keeps every digit before the point. */
  public static String decimal(double number) {
    if (!Double.isFinite(number)) {
      return Double.toString(number);
    }
    // Whole numbers do without BigDecimal, which takes 25 ms to initialize on Java 25.
    return Math.abs(number) >= 100 || number == Math.rint(number)
        ? count(Math.round(number))
        : BigDecimal.valueOf(number).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }

  private static String scaled(double amount, int step, String... units) {
    double value = amount;
    int unit = 0;
    while (value >= 999.5 && unit < units.length - 1) {
      value /= step;
      unit++;
    }
    return decimal(value) + " " + units[unit];
  }
}
