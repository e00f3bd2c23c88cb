package dev.strand.regex;

import static org.assertj.core.api.Assertions.assertThat;

import dev.strand.api.Graph;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExhibitsTest {
  private static Graph dfa(String regex) {
    return (Graph) new LazyDfa().compile(regex).explain().get(2);
  }

  @Test
  void theDrawnDfaAcceptsTheLanguage() {
    Graph dfa = dfa("(a|b)*abb");
    for (int bits = 1; bits < 1 << 8; bits++) {
      String text = Integer.toBinaryString(bits).substring(1).replace('0', 'a').replace('1', 'b');
      int state = 0;
      for (char symbol : text.toCharArray()) {
        state = next(dfa, state, String.valueOf(symbol));
      }
      assertThat(dfa.nodes().get(state).accepting()).as(text).isEqualTo(text.endsWith("abb"));
    }
  }

  @Test
  void anExponentialDfaIsCutAndSaysSo() {
    Graph dfa = dfa("[ab]*a[ab]{30}");

    assertThat(dfa.nodes()).hasSize(64);
    assertThat(dfa.title()).contains("first 64 states");
  }

  private static int next(Graph dfa, int state, String symbol) {
    return dfa.edges().stream()
        .filter(edge -> edge.from() == state && List.of(edge.label().split(" ")).contains(symbol))
        .mapToInt(Graph.Edge::to)
        .findFirst()
        .orElse(0);
  }
}
