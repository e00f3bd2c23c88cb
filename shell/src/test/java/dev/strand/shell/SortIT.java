package dev.strand.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code sort} must keep to, as it rearranges a text in place and in ranges. */
class SortIT {
  @TempDir Path folder;

  private Shell shell() {
    return new Shell(folder.resolve("home"));
  }

  @Test
  void aTextLargeEnoughToBeDividedComesOutInOrder() throws IOException {
    List<String> lines =
        new Random(1).longs(100_000).mapToObj(n -> Long.toString(n).repeat(5)).toList();
    Path file = Files.write(folder.resolve("lines"), lines);
    assertThat(Files.size(file)).isGreaterThan(8 << 20);
    shell().run("sort", file, "-o", file).ok();
    assertThat(Files.readAllLines(file)).isEqualTo(lines.stream().sorted().toList());
    assertThat(shell().run("sort", file, "-a", "key-indexed").err())
        .contains("key-indexed declined");
  }

  @Test
  void aLoadedCorpusKeepsItsOrder() throws IOException {
    Path file = Files.writeString(folder.resolve("keys"), "b a\nb a\nA\n");
    String script = "load $1 --as keys\nsort -u\nsort --words keys\nsort -r keys";
    assertThat(shell().run("-c", script, file).ok().out())
        .endsWith("A\nb a\n" + "A\na\na\nb\nb\n" + "b a\nb a\nA\n");
  }
}
