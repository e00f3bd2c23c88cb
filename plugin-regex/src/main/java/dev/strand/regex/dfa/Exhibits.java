package dev.strand.regex.dfa;

import dev.strand.api.Exhibit;
import dev.strand.api.Graph;
import dev.strand.api.Table;
import dev.strand.regex.nfa.Program;
import dev.strand.regex.nfa.State;
import dev.strand.regex.syntax.Look;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Shows what the engines built. */
public final class Exhibits {
  /** A DFA can have exponentially many states, and more than these cannot be read. */
  private static final int MOST_DFA_STATES = 64;

  private Exhibits() {}

  /** Draws the NFA, with its states numbered in the order that a walk from the start meets them. */
  public static Graph nfa(Program program) {
    int[] numbers = new int[program.states.length];
    Arrays.fill(numbers, -1);
    numbers[program.start] = 0;
    List<Integer> met = new ArrayList<>(List.of(program.start));
    List<Graph.Node> nodes = new ArrayList<>();
    List<Graph.Edge> edges = new ArrayList<>();
    for (int number = 0; number < met.size(); number++) {
      State state = program.states[met.get(number)];
      nodes.add(new Graph.Node(Integer.toString(number), state.op() == State.Op.MATCH));
      Map<Integer, String> labels = new LinkedHashMap<>();
      for (int i = 0; i < state.targets().length; i++) {
        int target = state.targets()[i];
        if (numbers[target] < 0) {
          numbers[target] = met.size();
          met.add(target);
        }
        labels.merge(numbers[target], label(state, i), (earlier, later) -> earlier + " " + later);
      }
      for (Map.Entry<Integer, String> edge : labels.entrySet()) {
        edges.add(
            new Graph.Edge(number, edge.getKey(), edge.getValue(), state.op() != State.Op.READ));
      }
    }
    return new Graph("NFA over UTF-8 bytes", nodes, edges);
  }

  /** Draws the states that a search could come to build; one accepts if the text may end there. */
  public static Graph dfa(Program program, ByteClasses classes) {
    DfaTable table = new DfaTable(program, classes, DfaTable.Kind.SEEKING, Integer.MAX_VALUE);
    List<Integer> met = new ArrayList<>(List.of(table.start(Look.EDGE)));
    List<Graph.Node> nodes = new ArrayList<>();
    List<Graph.Edge> edges = new ArrayList<>();
    boolean cut = false;
    for (int number = 0; number < met.size(); number++) {
      int state = met.get(number);
      int atEnd = table.build(state + table.edgeClass);
      boolean accepts = (table.flags[atEnd] & DfaTable.MATCH) != 0;
      nodes.add(new Graph.Node(Integer.toString(number), accepts));
      Map<Integer, String> labels = new LinkedHashMap<>();
      for (int i = 0; i < classes.count(); i++) {
        int cell = table.build(state + i);
        int target = table.targets[cell];
        if ((table.flags[cell] & DfaTable.DEAD) != 0 || target == met.get(0)) {
          continue;
        }
        if (!met.contains(target) && met.size() < MOST_DFA_STATES) {
          met.add(target);
        }
        cut |= !met.contains(target);
        String bytes = label(classes, i);
        labels.merge(met.indexOf(target), bytes, (earlier, later) -> earlier + " " + later);
      }
      labels.remove(-1);
      for (Map.Entry<Integer, String> edge : labels.entrySet()) {
        edges.add(new Graph.Edge(number, edge.getKey(), edge.getValue(), false));
      }
    }
    String title = cut ? "The DFA's first " + MOST_DFA_STATES + " states" : "DFA";
    return new Graph(title + " (any other byte leads to 0, or ends a match)", nodes, edges);
  }

  public static Table byteClasses(ByteClasses classes) {
    List<List<?>> rows = new ArrayList<>();
    for (int i = 0; i < classes.count(); i++) {
      rows.add(List.of(i, label(classes, i)));
    }
    return new Table("Byte classes: the columns of the DFA", List.of("class", "bytes"), rows);
  }

  public static String range(int first, int last) {
    return first == last ? Exhibit.label(first) : Exhibit.label(first) + "-" + Exhibit.label(last);
  }

  private static String label(ByteClasses classes, int byteClass) {
    String bytes = range(classes.first(byteClass), classes.last(byteClass));
    return classes.isTwin(byteClass) ? bytes + " (in a word)" : bytes;
  }

  private static String label(State state, int edge) {
    int argument = state.argument();
    return switch (state.op()) {
      case READ -> range(state.ranges()[2 * edge], state.ranges()[2 * edge + 1]);
      case LOOK -> Look.withBit(argument).syntax;
      case SAVE -> (argument % 2 == 0 ? "open " : "close ") + argument / 2;
      default -> state.targets().length == 1 ? "ε" : "choice " + (edge + 1);
    };
  }
}
