package dev.strand.shell.command;

import dev.strand.shell.base.Failure;
import dev.strand.shell.cli.Action;
import dev.strand.shell.compare.Compare;
import dev.strand.shell.compare.plan.CompareOptions;
import dev.strand.shell.corpus.ReadOptions;
import dev.strand.shell.family.Arguments;
import dev.strand.shell.family.Families;
import dev.strand.shell.family.Family;
import dev.strand.shell.result.Result;
import dev.strand.shell.session.Session;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Check and time a family's algorithms on the same input, and rank them.",
      "After FAMILY come that family's own arguments; 'help compare search' shows them."
    },
    footer = {
      "compare search \"Sherlock Holmes\" book.txt",
      "compare search --sweep length -a auto,horspool,kmp",
      "compare search --worst-case",
      "compare search needle --reads",
      "compare multi -f names.txt book.txt --report names.html",
      "compare sort --words --arrange reversed",
      "compare regex \"[a-z]+ing\" --save before.json",
      "compare regex \"[a-z]+ing\" --baseline before.json"
    })
final class CompareCommand implements Action {
  @Parameters(
      index = "0",
      paramLabel = "FAMILY",
      description = "search, multi, regex, sort, trie or compress.")
  private String name = "";

  @Mixin private CompareOptions options = new CompareOptions();
  @Mixin private ReadOptions read = new ReadOptions();

  private @Nullable Family<?> family;
  private @Nullable Arguments arguments;

  /**
   * Stands in for a family's arguments, so that a mistyped family is the error that is reported.
   */
  private static final class Unknown {
    @SuppressWarnings("UnusedVariable") // picocli fills it
    @Parameters(hidden = true)
    List<String> rest = new ArrayList<>();
  }

  @Override
  public Optional<Object> mixin(List<String> words) {
    family =
        words.stream()
            .filter(Families.names()::contains)
            .findFirst()
            .map(Families::named)
            .orElse(null);
    // As in the search command, a file of patterns makes it a search for many.
    if (family == Families.SEARCH
        && words.stream()
            .takeWhile(w -> !w.equals("--"))
            .anyMatch(w -> w.matches("-f|--patterns(=.*)?"))) {
      family = Families.MULTI;
    }
    arguments = family == null ? null : family.arguments().orElse(null);
    return Optional.of(arguments == null ? new Unknown() : arguments);
  }

  @Override
  public Result run(Session session) {
    if (Families.named(name).arguments().isEmpty() || family == null || arguments == null) {
      throw Failure.usage(
          "the family " + name + " has nothing to compare, as each member does another job");
    }
    return new Compare(family, arguments, options, read, session).run();
  }
}
