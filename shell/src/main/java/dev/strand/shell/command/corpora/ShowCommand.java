package dev.strand.shell.command.corpora;

import dev.strand.shell.base.Failure;
import dev.strand.shell.cli.Action;
import dev.strand.shell.cli.Parser;
import dev.strand.shell.corpus.ReadOptions;
import dev.strand.shell.result.Result;
import dev.strand.shell.session.Session;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Show a corpus's lines, or dump a file's own bytes.",
    footer = {
      "show",
      "show book.txt --from 200 -n 10",
      "show book.Z --hex",
      "show book.huf --bits"
    })
public final class ShowCommand implements Action {
  @Parameters(arity = "0..1", paramLabel = "CORPUS", description = "What to show.")
  private @Nullable String name;

  @Option(names = "--hex", description = "Dump the bytes in hexadecimal.")
  private boolean hex;

  @Option(names = "--bits", description = "Dump the bytes in binary.")
  private boolean bits;

  @Option(
      names = "--from",
      paramLabel = "N",
      converter = Parser.Size.class,
      description = "Start at this line, or in a dump at this offset.")
  private long from;

  @Option(
      names = {"-n", "--rows"},
      paramLabel = "N",
      description = "Show only so many rows.")
  private long rows = Long.MAX_VALUE;

  @Mixin private ReadOptions read = new ReadOptions();

  @Override
  public Result run(Session session) {
    if (hex && bits) {
      throw Failure.usage("--hex and --bits are two kinds of dump; give only one");
    } else if (rows < 1) {
      throw Failure.usage("-n is a number of rows, from 1 up");
    }
    return hex || bits
        ? new HexDump(session.corpora().open(name, read.rawUnlessAsked()), bits, from, rows)
        : new LineListing(session.corpora().open(name, read), from, rows);
  }
}
