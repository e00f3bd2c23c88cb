package dev.strand.shell.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.strand.shell.command.Commands;
import dev.strand.shell.command.CommonOptions;
import dev.strand.shell.families.search.SearchCommand;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Option;

class ClassFileSpecTest {
  private static List<Object> describe(CommandSpec spec) {
    List<Object> facts = new ArrayList<>(List.of(new CommandLine(spec).getUsageMessage()));
    facts.addAll(spec.mixins().keySet());
    for (ArgSpec each : spec.args()) {
      facts.add(
          Arrays.asList(
              each instanceof OptionSpec option
                  ? List.of(List.of(option.names()), option.usageHelp())
                  : ((PositionalParamSpec) each).index().toString(),
              each.paramLabel(),
              each.arity().toString(),
              each.required(),
              each.hidden(),
              each.splitRegex(),
              each.converters().length,
              each.type(),
              List.of(each.auxiliaryTypes()),
              each.hasInitialValue(),
              each.initialValue()));
    }
    return facts;
  }

  @Test
  void everyCommandGetsTheModelThatPicocliReads() throws ReflectiveOperationException {
    List<Object> annotated = new ArrayList<>(List.of(new CommonOptions()));
    for (Commands.Entry entry : Commands.ALL) {
      Constructor<?> constructor = entry.type().getDeclaredConstructor();
      constructor.setAccessible(true);
      annotated.add(constructor.newInstance());
    }
    for (Object each : annotated) {
      assertThat(describe(ClassFileSpec.of(each)))
          .as(each.getClass().getSimpleName())
          .isEqualTo(describe(CommandSpec.forAnnotatedObject(each)));
    }
    assertThat(ClassFileSpec.read(new SearchCommand())).isNotNull();
  }

  @Test
  void anAttributeThatItDoesNotKnowIsLeftToPicocli() {
    Object annotated =
        new Object() {
          @Option(names = "--colour", negatable = true)
          boolean colour;
        };

    assertThat(ClassFileSpec.of(annotated).findOption("--colour").negatable()).isTrue();
  }
}
