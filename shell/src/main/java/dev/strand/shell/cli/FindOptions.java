package dev.strand.shell.cli;

import dev.strand.shell.base.Failure;
import dev.strand.shell.corpus.ReadOptions;
import dev.strand.shell.corpus.Source;
import dev.strand.shell.find.FindResult;
import dev.strand.shell.result.Result;
import dev.strand.shell.session.Session;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what to report of the matches, for every command that finds some. */
public final class FindOptions {
  @Option(
      names = {"-c", "--count"},
      description = "Only count the matches.")
  boolean count;

  @Option(
      names = {"-q", "--quiet"},
      description = "Print nothing; the exit status is 1 if there is no match.")
  public boolean quiet;

  @Option(names = "--by-file", description = "Count each file's matches.")
  boolean byFile;

  private @Nullable Source source;

  /** Opens the text to search. */
  public Source open(Session session, List<String> names, ReadOptions read) {
    source = session.corpora().open(names, read);
    return source;
  }

  /**
   * Returns the exit status. As in grep, a match settles -q, whatever could not be read. A miss in
   * -q or -c has no summary to say what was left out, so a warning does.
   */
  public int status(Result result, boolean incomplete) {
    if (quiet && result.status() == 0) {
      return 0;
    } else if (quiet && source != null) {
      source.warnOfSkippedFiles();
    }
    return incomplete ? Failure.USAGE : result.status();
  }

  /** Warns of what may be why patterns were not found. */
  public void explainMiss(Source searched, List<byte[]> patterns, boolean hex) {
    searched.explainMiss(patterns, hex);
    if (count) {
      searched.warnOfSkippedFiles();
    }
  }

  /** Returns how much text will be searched, or 0 if the search may stop anywhere. */
  public long expectedBytes(Source source, boolean first) {
    return first || quiet ? 0 : source.expectedBytes();
  }

  public FindResult.Report report() {
    if (quiet) {
      return FindResult.Report.STATUS;
    } else if (byFile) {
      return FindResult.Report.COUNT_BY_FILE;
    }
    return count ? FindResult.Report.COUNT : FindResult.Report.MATCHES;
  }
}
