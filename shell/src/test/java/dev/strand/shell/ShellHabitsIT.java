package dev.strand.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A system shell's operators get advice, and {@code --output} does the work of {@code >}. */
class ShellHabitsIT {
  private static final String TEXT = ">one\na fox\n>two\nthe fox\n";

  @TempDir Path home;
  @TempDir Path folder;
  private Path text;
  private Path out;

  @BeforeEach
  void writeFiles() throws IOException {
    text = Files.writeString(folder.resolve("t.txt"), TEXT);
    out = Files.writeString(folder.resolve("out.txt"), "old");
  }

  /** An {@code @} stands for the folder. */
  private Shell.Run run(String lines) {
    return new Shell(home).run("-c", lines.replace("@", folder + "/"));
  }

  @ParameterizedTest
  @CsvSource({
    "search fox @t.txt > @out.txt, add --output FILE",
    "search > @t.txt >@out.txt, add --output FILE",
    "search -f @t.txt > @out.txt, add --output FILE",
    "algorithms > @out.txt, add --output FILE",
    "regex fox @t.txt >> @out.txt, to append",
    "search fox @t.txt | head -n 3, | PROGRAM",
    "stats @t.txt 2>&1, to keep errors",
    "sort < @t.txt, name the file",
    "load @t.txt && stats, a line of its own",
    "search fox @t.txt; stats, a line of its own"
  })
  void anOperatorGetsAdviceAndNothingIsDone(String line, String advice) {
    Shell.Run run = run(line);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("not a shell", advice);
    assertThat(out).hasContent("old");
  }

  @Test
  void anOperatorIsStillAPatternOrTheNameOfAFile() throws IOException {
    assertThat(run("search > @t.txt --count").ok().out()).isEqualTo("2\n");
    assertThat(text).hasContent(TEXT);
    Files.copy(text, folder.resolve("a;"));
    assertThat(run("search fox @a; --count").ok().out()).isEqualTo("2\n");
    assertThat(run("search > @missing").err()).contains("missing").doesNotContain("shell");
    assertThat(run("search fox '>'").err()).contains("'>'").doesNotContain("shell");
  }

  @ParameterizedTest
  @CsvSource({
    "table, search fox @t.txt",
    "json, regex f.x @t.txt",
    "csv, algorithms",
    "markdown, stats @t.txt",
    "table, trace kmp abab abababab",
    "table, help search"
  })
  void theFileHoldsWhatAPipeWouldGet(String format, String command) {
    String line = command.replace("@", folder + "/");
    Shell.Run piped = new Shell(home).run("--format", format, "-c", line).ok();
    Shell.Run written =
        new Shell(home).onTerminal(30).run("--format", format, "-c", line + " --output " + out);
    assertThat(written.ok().out()).isEmpty();
    assertThat(out).isNotEmptyFile().hasBinaryContent(piped.bytes());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "search fox @t.txt --output @./t.txt",
        "search fox @ --output @t.txt",
        "search fox @*.txt --output @t.txt",
        "search -f @t.txt sample --output @t.txt",
        "load @t.txt --as book\nsearch fox --output @t.txt",
        "install @t.txt --output @t.txt",
        "verify @t.txt --output @t.txt",
        "compare search fox --baseline @t.txt --output @t.txt",
        "compare search fox --save @new.json --output @new.json"
      })
  void anInputIsNeverReplaced(String lines) {
    Shell.Run run = run(lines);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("will not write over");
    assertThat(text).hasContent(TEXT);
  }

  @Test
  void aFailureLeavesTheOldFileAndNoOther() throws IOException {
    Files.write(folder.resolve("cut.gz"), new byte[] {0x1f, (byte) 0x8b, 8, 0, 0, 0, 0, 0, 0, 3});
    assertThat(run("search fox @cut.gz --output @out.txt").status()).isEqualTo(2);
    assertThat(out).hasContent("old");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("t.txt", "out.txt", "cut.gz");
    assertThat(run("stats --output @no/out.txt").err()).contains("no such folder");
  }

  @Test
  void theOptionHoldsForOneCommandAndKeepsItsStatus() {
    String lines = "search fox @t.txt -c --output @out.txt\nsearch one @t.txt -c --output -";
    assertThat(run(lines).ok().out()).isEqualTo("1\n");
    assertThat(out).hasContent("2\n");
    assertThat(run("search wolf @t.txt -q --output @out.txt").status()).isEqualTo(1);
    run("load @t.txt --as book\ndrop book\nhelp --output @t.txt").ok();
  }
}
