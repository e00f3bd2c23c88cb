package dev.strand.shell.script;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GrammarTest {
  private final Grammar grammar = new Grammar(Set.of("n", "run")::contains);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sort", "  sort -u", "sort - -u", "sort (a|b)", "sort =", "sort ==>", "sort a;", "run x",
        "/vars", "/sort", "/nonsense", "srot", "srot a.txt", "Sort a.txt", "ls -l", "quit"
      })
  void theseAreCommands(String line) {
    assertThat(grammar.of(line)).isEqualTo(Grammar.Kind.COMMAND);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sort(x)",
        "sort (x);",
        "sort = 3",
        "sort += 3",
        "sort.size()",
        "sort[0]",
        "sort++",
        "run - n",
        "n",
        "n * 2",
        "n -1",
        "x = 3",
        "int sort = 3",
        "var x = 1",
        "String s",
        "new Object()",
        "new int[3]",
        "new ArrayList<String>()",
        "record P(int x) {}",
        "import java.time.*",
        "for (;;) {",
        "/* a note",
        "1 + 1",
        "\"sort\"",
        "@Deprecated"
      })
  void theseAreJava(String line) {
    assertThat(grammar.of(line)).isEqualTo(Grammar.Kind.JAVA);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " \t", "# sort", "#!/usr/bin/env -S strand run", "  // sort"})
  void theseAreSkipped(String line) {
    assertThat(grammar.of(line)).isEqualTo(Grammar.Kind.NOTHING);
  }
}
