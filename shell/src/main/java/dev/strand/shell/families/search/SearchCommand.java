package dev.strand.shell.families.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.strand.shell.base.ArgumentBytes;
import dev.strand.shell.base.Failure;
import dev.strand.shell.bytes.Patterns;
import dev.strand.shell.cli.Action;
import dev.strand.shell.cli.AlgorithmOption;
import dev.strand.shell.cli.FindOptions;
import dev.strand.shell.corpus.ReadOptions;
import dev.strand.shell.corpus.Source;
import dev.strand.shell.find.CompiledSearch;
import dev.strand.shell.find.FindResult;
import dev.strand.shell.result.Result;
import dev.strand.shell.session.Session;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Find every occurrence of a pattern, or of each pattern in a file.",
    footer = {
      "search \"Sherlock Holmes\"",
      "search -i holmes book.txt --count",
      "search -f names.txt logs/ --by-pattern",
      "search GATTACA genome.fa.gz --fasta -a bndm",
      "search --hex 1f8b08 disk.img"
    })
public final class SearchCommand implements Action {
  private static final String PATTERN_ENCODING = "--patterns-encoding";

  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "PATTERN",
      description = "What to find; left out with -f.")
  private @Nullable String pattern;

  @Parameters(
      index = "1..*",
      paramLabel = "CORPUS",
      description = "A loaded name, a file, a folder, a glob, or - for standard input.")
  private List<String> corpora = new ArrayList<>();

  @Option(
      names = {"-f", "--patterns"},
      paramLabel = "PATTERNS",
      description = "Find the patterns in this file, one a line.")
  private @Nullable String patternFile;

  @Option(names = "--by-pattern", description = "With -f, count each pattern's matches.")
  private boolean byPattern;

  @Option(names = "--no-overlap", description = "Skip a match that starts inside the last one.")
  private boolean noOverlap;

  @Option(names = "--hex", description = "Patterns are bytes in hexadecimal.")
  private boolean hex;

  @Mixin private AlgorithmOption algorithm = new AlgorithmOption();
  @Mixin private FindOptions find = new FindOptions();
  @Mixin private ReadOptions read = new ReadOptions();

  @Option(
      names = PATTERN_ENCODING,
      paramLabel = "ENCODING",
      description = "The encoding of the file after -f, in place of a guess.")
  private @Nullable String patternEncoding;

  @Override
  public int status(Result result, boolean incomplete) {
    return find.status(result, incomplete);
  }

  @Override
  public Result run(Session session) {
    if (hex && find.ignoreCase) {
      throw Failure.usage("--hex gives bytes, which have no case; leave out -i");
    } else if (byPattern && patternFile == null) {
      throw Failure.usage("--by-pattern counts the patterns of a file; name one with -f");
    }
    List<String> names = new ArrayList<>(corpora);
    if (patternFile != null && pattern != null) {
      names.add(0, pattern);
    }
    List<byte[]> patterns = patterns(session, names);
    Source source = find.open(session, names, read);
    CompiledSearch search =
        new LiteralRequest(patterns, patternFile != null, find.ignoreCase, noOverlap)
            .compile(session.algorithms(), algorithm.name, find.expectedBytes(source));
    return new FindResult(
        search,
        source,
        byPattern && !find.quiet ? FindResult.Report.COUNT_BY_PATTERN : find.report(),
        find.first,
        session.feedback(),
        () -> find.explainMiss(source, patterns, hex));
  }

  private List<byte[]> patterns(Session session, List<String> names) {
    if (patternFile == null) {
      if (pattern == null) {
        throw Failure.usage("search needs a PATTERN, or -f with a file of them; see 'help search'");
      }
      return List.of(Patterns.bytes(ArgumentBytes.requireText(pattern), hex));
    } else if (patternFile.equals("-") && names.contains("-")) {
      throw Failure.usage("standard input cannot be both the patterns and the corpus");
    }
    List<byte[]> lines =
        session
            .corpora()
            .patterns(patternFile, read.forPatterns(patternEncoding, PATTERN_ENCODING));
    return hex
        ? lines.stream().map(line -> Patterns.bytes(new String(line, UTF_8), true)).toList()
        : lines;
  }
}
