package dev.strand.shell.command;

import dev.strand.shell.family.Families;
import dev.strand.shell.family.Family;
import dev.strand.shell.host.Provider;
import dev.strand.shell.result.Column;
import dev.strand.shell.result.Result;
import dev.strand.shell.session.Session;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    description = "List the algorithms, or one family's with their costs.",
    footer = {"algorithms", "algorithms search"})
final class AlgorithmsCommand implements Action {
  @Parameters(
      paramLabel = "FAMILY",
      arity = "0..1",
      description = "The family whose costs to show.")
  private @Nullable String family;

  private record Row(Provider<?> provider, String family, boolean inUse) {}

  @Override
  public Result run(Session session) {
    List<Row> rows = new ArrayList<>();
    for (Family<?> each : family == null ? Families.ALL : List.of(Families.named(family))) {
      Optional<String> first =
          session.algorithms().candidates(each).stream().findFirst().map(Provider::label);
      for (Provider<?> provider : session.algorithms().of(each)) {
        rows.add(new Row(provider, each.name(), first.equals(Optional.of(provider.label()))));
      }
    }
    return page ->
        page.table(
            "rows",
            List.of(
                Column.<Row>of("name", row -> row.provider().label()),
                Column.of("family", Row::family),
                Column.<Row>of("bundle", row -> row.provider().bundle()),
                Column.<Row>of("version", row -> row.provider().version())),
            rows);
  }
}
