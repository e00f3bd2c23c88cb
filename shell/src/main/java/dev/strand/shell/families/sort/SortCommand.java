package dev.strand.shell.families.sort;

import dev.strand.api.SortAlgorithm;
import dev.strand.shell.base.AtomicFile;
import dev.strand.shell.base.Failure;
import dev.strand.shell.base.Units;
import dev.strand.shell.base.UserPath;
import dev.strand.shell.cli.Action;
import dev.strand.shell.cli.AlgorithmOption;
import dev.strand.shell.corpus.Corpus;
import dev.strand.shell.corpus.ReadOptions;
import dev.strand.shell.corpus.Reading;
import dev.strand.shell.corpus.Redirections;
import dev.strand.shell.family.Families;
import dev.strand.shell.family.KeyOptions;
import dev.strand.shell.result.Line;
import dev.strand.shell.result.Page;
import dev.strand.shell.result.Result;
import dev.strand.shell.result.Rows;
import dev.strand.shell.result.Style;
import dev.strand.shell.session.Session;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Sort a corpus's lines or words in byte order.",
    footer = {"sort names.txt", "sort --words -u -a msd", "sort names.txt -o names.txt"})
public final class SortCommand implements Action {
  @Parameters(arity = "0..1", paramLabel = "CORPUS", description = "What to sort.")
  private @Nullable String name;

  @Mixin private KeyOptions keyOptions = new KeyOptions();

  @Mixin private SortQuery query = new SortQuery(false, false);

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
    refuseLossyOverwrite(corpus, session.corpora().standardInput().redirections());
    session.feedback().progress("sorting", Double.NaN);
    boolean loaded = session.corpora().names().contains(corpus.name());
    KeyRanges keys = KeyRanges.of(corpus, keyOptions.words(), loaded);
    String sorter =
        session
            .algorithms()
            .choose(
                Families.withType(SortAlgorithm.class),
                algorithm.name,
                a -> keys.sort(a, query.unique, query.reverse))
            .provider()
            .label();
    if (output != null) {
      AtomicFile.write(output, keys::writeTo);
    }
    return page -> present(page, corpus, sorter, keys);
  }

  /** Sorting a file in place must not also re-encode it, unpack it or cut it short. */
  private void refuseLossyOverwrite(Corpus corpus, Redirections redirections) {
    Reading reading = corpus.reading();
    if (output == null || !(reading.converted() || reading.cut())) {
      return;
    }
    Path input = UserPath.of(name == null ? corpus.name() : name);
    try {
      if (corpus.name().equals("-")
          ? redirections.isInput(output)
          : name != null
              && Files.exists(input)
              && Files.exists(output)
              && Files.isSameFile(input, output)) {
        String change =
            reading.cut()
                ? "--limit left part of it out; write to another file"
                : "it was converted as it was read ("
                    + String.join(", ", reading.remarks())
                    + "); keep its bytes with --raw, or write to another file";
        throw Failure.usage("will not write over '" + output + "', as " + change);
      }
    } catch (IOException e) {
      throw Failure.file("write", output, e);
    }
  }

  private void present(Page page, Corpus corpus, String sorter, KeyRanges sorted) {
    page.field("algorithm", sorter);
    page.field("corpus", corpus.name());
    page.field("count", sorted.count());
    if (output != null) {
      page.field("output", output.toString());
    } else if (page.piped()) {
      page.binary(sorted::writeTo);
    } else {
      try (Rows<byte[]> lines = page.lines("lines")) {
        sorted.forEach(lines::add);
      }
    }
    if (!page.piped()) {
      String count = Units.count(sorted.count(), keyOptions.noun());
      String into = output == null ? "" : " into " + output;
      page.text(
          Line.of(count + " of " + corpus.label() + ", sorted by " + sorter + into, Style.FAINT));
    }
  }
}
