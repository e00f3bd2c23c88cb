package dev.strand.shell.command.corpora;

import dev.strand.api.Exhibit;
import dev.strand.shell.base.Failure;
import dev.strand.shell.base.Units;
import dev.strand.shell.cli.Action;
import dev.strand.shell.corpus.ReadOptions;
import dev.strand.shell.corpus.Source;
import dev.strand.shell.result.Column;
import dev.strand.shell.result.Line;
import dev.strand.shell.result.Page;
import dev.strand.shell.result.Result;
import dev.strand.shell.result.Style;
import dev.strand.shell.session.Session;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Measure a corpus of any size: its lines, its alphabet and its entropy.",
    footer = {"stats", "stats genome.fa --fasta", "stats book.txt --top 26"})
public final class StatsCommand implements Action {
  @Parameters(paramLabel = "CORPUS", description = "What to measure.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--top",
      paramLabel = "N",
      description = "How many of the commonest bytes to list; 10 by default.")
  private int top = 10;

  @Mixin private ReadOptions read = new ReadOptions();

  @Override
  public Result run(Session session) {
    if (top < 0) {
      throw Failure.usage("--top is a number of bytes to list, from 0 up");
    }
    Source source = session.corpora().open(names, read);
    Statistics statistics = Statistics.of(source);
    return page -> present(page, source, statistics);
  }

  private void present(Page page, Source source, Statistics text) {
    List<Integer> symbols = text.symbols();
    page.field("corpus", source.name());
    page.field("encoding", source.reading().encoding());
    page.field("bytes", text.bytes());
    page.field("characters", text.characters());
    page.field("lines", text.lines());
    page.field("longest_line", text.longestLine());
    page.field("parts", text.parts());
    page.field("alphabet", symbols.size());
    page.field("entropy", text.entropy());
    page.text(Line.of(source.label(), Style.STRONG));
    page.block(
        List.of(
            fact("encoding", source.reading().encoding()),
            fact("bytes", Units.count(text.bytes())),
            fact("characters", Units.count(text.characters())),
            fact("lines", Units.count(text.lines())),
            fact("longest line", Units.count(text.longestLine(), "byte")),
            fact("alphabet", Units.count(symbols.size(), "byte value")),
            fact("entropy", Units.decimal(text.entropy()) + " bits a byte")));
    if (top > 0) {
      page.text("");
      double total = (double) text.bytes();
      page.table(
          "commonest",
          List.of(
              Column.<Integer>of("byte", symbol -> Exhibit.label(symbol)),
              Column.<Integer>of("count", text::count),
              Column.<Integer>measure(
                  "share",
                  "share",
                  symbol -> text.count(symbol) / total,
                  share -> String.format(Locale.ROOT, "%.1f%%", 100 * share))),
          symbols.subList(0, Math.min(top, symbols.size())));
    }
  }

  private static Line fact(String name, String value) {
    return Line.of(String.format("%-14s", name), Style.FAINT).plus(value);
  }
}
