package dev.strand.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs what the manual shows, and the example scripts. In a {@code console} block, a line after "$
 * " is for the system's shell, and one after "strand> " is for the REPL.
 */
class ManualIT {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```console\n(.*?)^```");
  private static final Pattern LINK = Pattern.compile("]\\(([^)#:]+)(#[^)]*)?\\)");

  @TempDir Path folder;

  private static Stream<String> files(String parent, String suffix) throws IOException {
    try (Stream<Path> all = Files.list(Shell.PRODUCT.resolve(parent))) {
      return all
          .map(file -> Shell.PRODUCT.relativize(file).toString())
          .filter(name -> name.endsWith(suffix))
          .sorted()
          .toList()
          .stream();
    }
  }

  static Stream<String> pages() throws IOException {
    return Stream.concat(Stream.of("README.md"), files("docs", ".md"));
  }

  static Stream<String> examples() throws IOException {
    return files("examples", ".strand");
  }

  @ParameterizedTest
  @MethodSource("examples")
  void anExampleRuns(String example) throws Exception {
    assertThat(run("strand run " + example).ok().out()).isNotBlank();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void aPagesCommandsRunAndItsLinksLead(String page) throws Exception {
    String text = Files.readString(Shell.PRODUCT.resolve(page));
    Path source = Shell.ROOT.resolve(page);
    assertThat(LINK.matcher(text.replaceAll("(?s)```.*?```|`[^`\n]*`", "")).results())
        .allSatisfy(link -> assertThat(source.resolveSibling(link.group(1))).exists());

    StringBuilder commands = new StringBuilder();
    StringBuilder session = new StringBuilder();
    for (MatchResult block : BLOCK.matcher(text).results().toList()) {
      for (String line : block.group(1).lines().toList()) {
        if (line.startsWith("$ ") && !line.matches("\\$ (\\./)?strand")) {
          commands.append(line.substring(2).replace("./strand", "strand")).append('\n');
        } else if (line.matches("(strand| *\\.\\.\\.)> .*")) {
          session.append(line.substring(line.indexOf("> ") + 2)).append('\n');
        }
      }
    }
    if (!session.isEmpty()) {
      Files.writeString(folder.resolve("session.strand"), session);
      commands.append("strand run session.strand\n");
    }
    run(commands.toString());
  }

  private Shell.Run run(String commands) throws Exception {
    Shell shell = new Shell(folder.resolve("home"));
    ProcessBuilder process = shell.process().directory(folder.toFile());
    process.command("sh", "-ec", "cp -R \"$0/examples\" .\n" + commands, Shell.PRODUCT.toString());
    String path = Shell.PRODUCT.resolve("bin") + File.pathSeparator + System.getenv("PATH");
    process.environment().put("PATH", path);
    Shell.Run run = shell.launch(process);
    assertThat(run.status()).as("the status of%n%s%nwhich said%n%s", commands, run.err()).isZero();
    return run;
  }
}
