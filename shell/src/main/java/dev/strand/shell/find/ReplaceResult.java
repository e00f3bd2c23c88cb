package dev.strand.shell.find;

import static java.util.Objects.requireNonNull;

import dev.strand.shell.base.AtomicFile;
import dev.strand.shell.base.Failure;
import dev.strand.shell.base.Feedback;
import dev.strand.shell.base.OutputFailure;
import dev.strand.shell.base.Units;
import dev.strand.shell.bytes.Bytes;
import dev.strand.shell.corpus.RestoringOutput;
import dev.strand.shell.corpus.Source;
import dev.strand.shell.result.Line;
import dev.strand.shell.result.Page;
import dev.strand.shell.result.Result;
import dev.strand.shell.result.Rows;
import dev.strand.shell.result.Style;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A source with its matches replaced. It may be of any size, so it is made as it goes out. */
public final class ReplaceResult implements Result {
  private final CompiledSearch search;
  private final Source source;
  private final Replacement replacement;
  private final boolean firstOnly;
  private final Feedback feedback;
  private final FindResult finding;
  private long count;

  /**
   * Prepares a result, and reads nothing yet.
   *
   * @param whenNone may explain why nothing was found
   */
  public ReplaceResult(
      CompiledSearch search,
      Source source,
      Replacement replacement,
      boolean firstOnly,
      Feedback feedback,
      Runnable whenNone) {
    if (source.namesFiles()) {
      throw Rewriter.severalFiles();
    }
    this.search = search;
    this.source = source;
    this.replacement = replacement;
    this.firstOnly = firstOnly;
    this.feedback = feedback;
    finding = new FindResult(search, source, FindResult.Report.COUNT, false, feedback, whenNone);
  }

  @Override
  public void present(Page page) {
    if (page.piped()) {
      page.binary(out -> write(out, null));
      return;
    }
    try (LineOutput lines = new LineOutput(page.lines("lines"))) {
      rewrite(lines);
    }
    summarize(page, "");
  }

  /** Writes the text to a file, whole or not at all, and returns a report of that. */
  public Result save(Path file) {
    AtomicFile.requireWritable(file);
    Path input = source.mayComeFrom(file) ? file : null;
    try {
      AtomicFile.write(file, out -> write(out, input));
    } catch (OutputFailure e) {
      throw Failure.file("write", file, (IOException) requireNonNull(e.getCause()));
    }
    return page -> {
      summarize(page, "; wrote " + file);
      page.field("output", file.toString());
    };
  }

  /** Writes the text as its file has it. If it is to replace {@code input}, nothing may be lost. */
  private void write(OutputStream out, @Nullable Path input) throws IOException {
    RestoringOutput restoring = new RestoringOutput(source, out);
    rewrite(restoring);
    List<String> changes = restoring.finish();
    if (changes.isEmpty()) {
      return;
    }
    String change = "differs from " + source.name() + " in more than the matches";
    change += " (" + String.join(", ", changes) + ")";
    if (input != null) {
      throw Failure.usage(
          "will not write over '%s', as the result %s; write to a new file"
              .formatted(input, change));
    }
    feedback.warn("the result " + change);
  }

  private void rewrite(OutputStream out) {
    count = finding.run(new ResultMerger(search, new Rewriter(replacement, firstOnly, out))).count;
  }

  private void summarize(Page page, String ending) {
    String algorithm = search.provider.label();
    page.field("algorithm", algorithm);
    page.field("corpus", source.name());
    page.field("count", count);
    page.field("encoding", source.reading().encoding());
    page.text(
        Line.of(Units.count(count, "match", "matches") + " replaced", Style.STRONG)
            .plus(" in " + source.label() + ", by " + algorithm + ending, Style.FAINT));
  }

  /** Cuts a text into lines, for a page that takes no bytes. */
  private static final class LineOutput extends OutputStream {
    private final Rows<byte[]> rows;
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();

    LineOutput(Rows<byte[]> rows) {
      this.rows = rows;
    }

    @Override
    public void write(int value) {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) {
      int to = from + length;
      for (int at = from; at < to; ) {
        int end = Bytes.indexOf(bytes, at, to, '\n');
        line.write(bytes, at, end - at);
        if (end < to) {
          rows.add(line.toByteArray());
          line.reset();
        }
        at = end + 1;
      }
    }

    @Override
    public void flush() {
      rows.flush();
    }

    @Override
    public void close() {
      if (line.size() > 0) {
        rows.add(line.toByteArray());
      }
      rows.close();
    }
  }
}
