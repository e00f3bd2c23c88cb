package dev.strand.shell.command;

import dev.strand.api.SortAlgorithm;
import dev.strand.shell.base.Failure;
import dev.strand.shell.base.Units;
import dev.strand.shell.base.UserPath;
import dev.strand.shell.base.WholeFile;
import dev.strand.shell.corpus.Corpus;
import dev.strand.shell.corpus.ReadOptions;
import dev.strand.shell.corpus.Reading;
import dev.strand.shell.family.Families;
import dev.strand.shell.family.KeyOptions;
import dev.strand.shell.result.Line;
import dev.strand.shell.result.Page;
import dev.strand.shell.result.Result;
import dev.strand.shell.result.Rows;
import dev.strand.shell.result.Style;
import dev.strand.shell.session.Session;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Sort a corpus's lines or words in byte order.",
    footer = {"sort names.txt", "sort --words -u -a msd", "sort names.txt -o names.txt"})
final class SortCommand implements Action {
  @Parameters(arity = "0..1", paramLabel = "CORPUS", description = "What to sort.")
  private @Nullable String name;

  @Mixin private KeyOptions keyOptions = new KeyOptions();

  @Option(
      names = {"-u", "--unique"},
      description = "Keep one of each.")
  private boolean unique;

  @Option(
      names = {"-r", "--reverse"},
      description = "Put the last first.")
  private boolean reverse;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to this file, which may be the input.")
  private @Nullable Path output;

  @Mixin private AlgorithmOption algorithm = new AlgorithmOption();
  @Mixin private ReadOptions read = new ReadOptions();

  @Override
  public Result run(Session session) {
    Corpus corpus = session.corpora().get(name, read);
    refuseLossyOverwrite(corpus);
    byte[][] keys = keyOptions.of(corpus);
    session.feedback().progress("sorting", Double.NaN);
    String sorter =
        session
            .algorithms()
            .choose(Families.SORT, algorithm.name, a -> sort(a, keys))
            .provider()
            .label();
    List<byte[]> sorted = new ArrayList<>(keys.length);
    for (byte[] key : keys) {
      if (!unique || sorted.isEmpty() || !Arrays.equals(key, sorted.get(sorted.size() - 1))) {
        sorted.add(key);
      }
    }
    if (reverse) {
      Collections.reverse(sorted);
    }
    if (output != null) {
      WholeFile.write(output, out -> write(sorted, out));
    }
    return page -> present(page, corpus, sorter, sorted);
  }

  /** Sorting a file in place must not also re-encode it, unpack it or cut it short. */
  private void refuseLossyOverwrite(Corpus corpus) {
    Reading reading = corpus.reading();
    if (output == null || name == null || !(reading.converted() || reading.cut())) {
      return;
    }
    Path input = UserPath.of(name);
    try {
      if (Files.exists(input) && Files.exists(output) && Files.isSameFile(input, output)) {
        String change =
            reading.cut()
                ? "--limit left part of it out; write to another file"
                : "it was converted as it was read ("
                    + String.join(", ", reading.remarks())
                    + "); keep its bytes with --raw, or write to another file";
        throw Failure.usage("will not write over '" + name + "', as " + change);
      }
    } catch (IOException e) {
      throw Failure.file("write", output, e);
    }
  }

  private static byte[][] sort(SortAlgorithm sorter, byte[][] keys) {
    sorter.sort(keys);
    return keys;
  }

  private static void write(List<byte[]> lines, OutputStream out) throws IOException {
    for (byte[] line : lines) {
      out.write(line);
      out.write('\n');
    }
  }

  private void present(Page page, Corpus corpus, String sorter, List<byte[]> sorted) {
    page.field("algorithm", sorter);
    page.field("corpus", corpus.name());
    page.field("count", sorted.size());
    if (output == null) {
      try (Rows<byte[]> lines = page.lines("lines")) {
        sorted.forEach(lines::add);
      }
    } else {
      page.field("output", output.toString());
    }
    if (!page.piped()) {
      String count = Units.count(sorted.size(), keyOptions.noun());
      String into = output == null ? "" : " into " + output;
      page.text(
          Line.of(count + " of " + corpus.label() + ", sorted by " + sorter + into, Style.FAINT));
    }
  }
}
