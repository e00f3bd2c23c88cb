package dev.strand.shell;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The check of the manual fails on stale output. Here a semicolon is a line end. */
class TranscriptTest {
  @ParameterizedTest
  @CsvSource({
    "4;, 4;, true",
    "4;, 5;, false",
    "4;, 4;more;, false",
    "4;…;, 4;more;, true",
    "…;4;, 14;, false",
    "a;…;b;, b;a;, false",
    "by …;, by kmp;, true",
    "1 kmp 2 ms;2 bndm 3 ms;, 1 bndm ~90 µs;2 kmp 1.5 ms;, true",
    "1 kmp 2 ms;, 1 bndm 2 ms;, false",
    "1 kmp 2 ms;, 1 kmp failed;, false"
  })
  void onlyGapsAndTimingsMayDiffer(String shown, String printed, boolean agrees) {
    String page = "```console\n$ strand x\n" + shown.replace(';', '\n') + "```\n";
    assertThat(Transcript.of(page).get(0).agreesWith(printed.replace(';', '\n'))).isEqualTo(agrees);
  }
}
