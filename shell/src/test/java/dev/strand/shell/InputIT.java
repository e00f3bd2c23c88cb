package dev.strand.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A result is about the input that the user gave. */
class InputIT {
  @TempDir Path folder;
  @TempDir Path home;

  private Shell piping(String text) {
    return new Shell(home).withInput(text.getBytes(UTF_8));
  }

  /** Runs lines of sh in the folder, where "$0" is the launcher. */
  private Shell.Run sh(String lines) throws Exception {
    Shell shell = new Shell(home);
    ProcessBuilder process = shell.process().directory(folder.toFile());
    process.environment().remove("LC_ALL");
    return shell.launch(process.command("sh", "-c", lines, process.command().get(0)));
  }

  @Test
  void aPipeIsTheDefaultCorpus() {
    Shell shell = piping("the b\na the\n");
    assertThat(shell.run("search", "the", "-c").ok().out()).isEqualTo("2\n");
    assertThat(shell.run("regex", "^a", "-c").ok().out()).isEqualTo("1\n");
    assertThat(shell.run("sort").ok().out()).isEqualTo("a the\nthe b\n");
    assertThat(shell.run("search", "-q", "Holmes").status()).isEqualTo(1);
    piping("token=1\n").run("search", "-q", "token=").ok();
  }

  @Test
  void aScriptKeepsThePipeAndReadsItByEachCommandsOptions() {
    Shell.Run run =
        piping("a\r\na\r\n").script("search a -c", "search --hex 0d0a --raw -c", "search a - -c");
    assertThat(run.ok().jsonLines().stream().map(line -> line.get("count").getAsInt()))
        .containsExactly(2, 2, 2);
  }

  @Test
  void aLoadedCorpusAndAPipedScriptComeBeforeThePipe() throws IOException {
    Path file = Files.writeString(folder.resolve("t.txt"), "x x x");
    assertThat(
            piping("x").script("load " + file, "search x -c").ok().json().get("count").getAsInt())
        .isEqualTo(3);
    piping("search -q Holmes\n").run().ok();
    piping("search -q Holmes\n").run("run", "-").ok();
  }

  @Test
  void anEmptyOrSpentPipeIsPointedOut() {
    assertThat(piping("").run("search", "-c", "the").err()).contains("is empty", "sample", " - ");
    assertThat(piping("a\n").run("search", "-c", "-f", "-").err()).contains("already", "sample");
    assertThat(piping("a\n").script("search a -", "search a -").err()).contains("read already");
  }

  @Test
  void anIdlePipeGivesWayToTheSampleAndLosesNoByte() throws Exception {
    Process process = new Shell(home).process("-c", "search -q Holmes\nsearch -c late -").start();
    try {
      assertThat(process.errorReader(UTF_8).readLine()).contains("nothing in 2 seconds", "sample");
      try (OutputStream in = process.getOutputStream()) {
        in.write("late\n".getBytes(UTF_8));
      }
      assertThat(process.inputReader(UTF_8).readLine()).isEqualTo("1");
      assertThat(process.waitFor()).isZero();
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void aLoneFileIsWhatIsAnalysed() throws IOException {
    Path file = Files.writeString(folder.resolve("t.txt"), "xyzzy-xyzzy");
    Shell shell = new Shell(home);
    assertThat(shell.run("analyze", "repeats", file).ok().out())
        .contains("xyzzy")
        .isEqualTo(shell.run("analyze", "repeats", "--corpus", file).out());
  }

  @Test
  void aDamagedFileIsNamedAndTheRestAreSearched() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write("hay\n".repeat(100_000).getBytes(UTF_8));
    }
    Files.write(folder.resolve("a.gz"), Arrays.copyOf(packed.toByteArray(), packed.size() - 20));
    Files.write(folder.resolve("b.gz"), Arrays.copyOf(packed.toByteArray(), 14));
    Files.writeString(folder.resolve("c"), "fox\n");
    Shell shell = new Shell(home);
    Shell.Run run = shell.run("search", "-c", "fox", folder);
    assertThat(run.out()).isEqualTo("1\n");
    assertThat(run.err()).contains("a.gz", "b.gz");
    assertThat(run.status()).isEqualTo(2);
    assertThat(shell.run("search", "-q", "fox", folder).status()).isZero();
    assertThat(shell.run("regex", "-q", "wolf", folder).status()).isEqualTo(2);
  }

  @Test
  void aBareMissSaysThatHiddenFilesWereSkipped() throws IOException {
    Files.writeString(folder.resolve(".env"), "token=1\n");
    Files.writeString(folder.resolve("a"), "hay\n");
    for (String mode : new String[] {"-q", "-c"}) {
      assertThat(new Shell(home).run("search", mode, "token", folder).err()).contains("hidden");
    }
  }

  @Test
  @EnabledOnOs(value = OS.LINUX, disabledReason = "setpriv makes root heed permissions")
  void unreadableFilesAndTheOutputAreSkipped() throws Exception {
    Shell.Run run =
        sh(
            """
            mkdir d d/closed d/listed; for f in a closed/b listed/c z; do echo fox > d/$f; done
            chmod 0 d/a d/closed; chmod 400 d/listed
            [ "$(id -u)" != 0 ] || as='setpriv --bounding-set=-dac_override,-dac_read_search'
            $as "$0" search -c fox d > d/out; echo $?; cat d/out; chmod -R u+rwx d
            """);
    assertThat(run.out()).as(run.err()).isEqualTo("2\n1\n");
    assertThat(run.err()).contains("'d/a'", "'d/closed'", "'d/listed/c'", "'d/out' is skipped");
  }

  @Test
  @EnabledOnOs(value = OS.LINUX, disabledReason = "other systems allow no such names")
  void argumentsArriveWholeOrAreRefused() throws Exception {
    Shell.Run run =
        sh(
            """
            export LANG=C.UTF-8 LC_TIME=xx_XX.UTF-8
            word=$(printf 'caf\\303\\251'); latin=$(printf 'caf\\351')
            echo $word > $latin.txt; echo $word $word > $(printf 'caf\\350').txt
            "$0" search -c $word caf*.txt
            "$0" search -c $latin caf*.txt; echo $?; rm caf*.txt
            "$0" search -q Holmes <&-; echo $?
            """);
    assertThat(run.out()).as(run.err()).isEqualTo("3\n2\n0\n");
    assertThat(run.err()).contains("is not text", "--hex").hasLineCount(1);
  }
}
