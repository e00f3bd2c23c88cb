package dev.strand.shell.command.corpora;

import dev.strand.shell.base.UserPath;
import dev.strand.shell.cli.Action;
import dev.strand.shell.corpus.Corpus;
import dev.strand.shell.corpus.ReadOptions;
import dev.strand.shell.result.Result;
import dev.strand.shell.session.Session;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Read files into memory as one corpus, which becomes the default.",
    footer = {
      "load book.txt",
      "load ~/logs/*.gz --as logs",
      "load old.txt --encoding windows-1251",
      "load genome.fa --fasta --limit 100M"
    })
public final class LoadCommand implements Action {
  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "A file, an archive, a folder, a glob, or - for standard input.")
  private List<String> paths = new ArrayList<>();

  @Option(
      names = "--as",
      paramLabel = "NAME",
      description = "Its name; by default the first file's, up to the dot.")
  private @Nullable String name;

  @Mixin private ReadOptions read = new ReadOptions();

  @Override
  public Result run(Session session) {
    session.expectSearches();
    Corpus corpus = session.corpora().read(paths, read);
    return CorpusAdded.in(
        session, corpus.named(name != null ? name : stem(paths.get(0))), "loaded");
  }

  /** Without its extension, the name does not hide the file from later commands. */
  private static String stem(String typed) {
    if (typed.equals("-")) {
      return "stdin";
    }
    String fixed = typed.replaceFirst("[^/\\\\]*[*?].*", "");
    Path last = UserPath.of(fixed).toAbsolutePath().normalize().getFileName();
    String stem = last == null ? "" : last.toString().replaceAll("^[-.\\s]+|\\..*", "");
    return stem.isEmpty() ? "corpus" : stem;
  }
}
