package dev.strand.shell.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.strand.shell.base.ArgumentBytes;
import dev.strand.shell.base.Failure;
import dev.strand.shell.base.Feedback;
import dev.strand.shell.base.UserPath;
import dev.strand.shell.corpus.Source;
import dev.strand.shell.find.CompiledSearch;
import dev.strand.shell.find.FindResult;
import dev.strand.shell.find.ReplaceResult;
import dev.strand.shell.find.Replacement;
import dev.strand.shell.result.Result;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that make a command write its text with the matches replaced. */
public final class ReplaceOptions {
  @Option(
      names = "--replace",
      paramLabel = "TEXT",
      description = "Write the whole text, with this in place of each match.")
  private @Nullable String text;

  @Option(
      names = "-o",
      paramLabel = "FILE",
      description = "With --replace, write to this file, which may be the input.")
  private @Nullable String file;

  public boolean given() {
    return text != null;
  }

  /** Returns true if the text, as a template, may refer to capture groups. */
  public boolean usesGroups() {
    return text != null && text.contains("$");
  }

  /** Refuses options that do not go together, before anything is read. */
  public void check(FindOptions find) {
    if (text == null && file != null) {
      throw Failure.usage(
          "-o names the file that --replace writes; to save the matches, use --output FILE");
    } else if (text != null && find.report() != FindResult.Report.MATCHES) {
      throw Failure.usage("--replace writes the text; leave out --count, --quiet and --by-file");
    }
  }

  /** Replaces each match with the text as it is. The matches must not overlap. */
  public Result withText(
      CompiledSearch search, Source source, boolean first, Feedback feedback, Runnable whenNone) {
    Replacement replacement = Replacement.literal(text().getBytes(UTF_8));
    return write(new ReplaceResult(search, source, replacement, first, feedback, whenNone));
  }

  /** Replaces each match with the text, in which {@code $1} and {@code ${name}} are its groups. */
  public Result withTemplate(
      CompiledSearch search, Source source, boolean first, Feedback feedback, Runnable whenNone) {
    Replacement replacement = Replacement.template(text(), search);
    return write(new ReplaceResult(search, source, replacement, first, feedback, whenNone));
  }

  private String text() {
    return ArgumentBytes.requireText(requireNonNull(text));
  }

  private Result write(ReplaceResult result) {
    return file == null || file.equals("-") || file.equals("/dev/stdout")
        ? result
        : result.save(UserPath.of(file));
  }
}
