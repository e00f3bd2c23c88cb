package dev.strand.regex.nfa;

import dev.strand.regex.syntax.CodePointSet;
import dev.strand.regex.syntax.Limit;
import dev.strand.regex.syntax.MatchLength;
import dev.strand.regex.syntax.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * Thompson's construction (1968), from the top down: each node is given the state it must fill in
 * and the state it leads to. Nothing needs patching afterwards, and nothing recurses.
 */
public final class Compiler {
  private record Task(Node node, int entry, int exit) {}

  private final List<State> states = new ArrayList<>();
  private final Deque<Task> tasks = new ArrayDeque<>();
  private final Map<CodePointSet, List<State>> classes = new HashMap<>();

  /** A repeated choice is built many times, and factored once. */
  private final IdentityHashMap<List<Node>, List<Node>> factored = new IdentityHashMap<>();

  private long transitions;

  private Compiler() {}

  public static Program compile(Node root) {
    Compiler compiler = new Compiler();
    int start = compiler.reserve();
    // A reserved state is the match state until it is filled in, and this one never is.
    int match = compiler.reserve();
    compiler.tasks.push(new Task(root, start, match));
    while (!compiler.tasks.isEmpty()) {
      Task task = compiler.tasks.pop();
      compiler.build(task.node(), task.entry(), task.exit());
    }
    return new Program(compiler.states, start, root.length());
  }

  private void build(Node node, int entry, int exit) {
    if (node instanceof Node.Chars chars) {
      chars(chars.set(), entry, exit);
    } else if (node instanceof Node.Assertion assertion) {
      fill(entry, State.look(assertion.look().bit(), exit));
    } else if (node instanceof Node.Group group) {
      int close = reserve();
      fill(entry, State.save(2 * group.number(), schedule(group.body(), close)));
      fill(close, State.save(2 * group.number() + 1, exit));
    } else if (node instanceof Node.Repeat repeat) {
      repeat(repeat, entry, exit);
    } else if (node instanceof Node.Choice) {
      choice(factored.computeIfAbsent(node.children(), PrefixFactoring::factor), entry, exit);
    } else {
      sequence(node.children(), entry, exit);
    }
  }

  private void chars(CodePointSet set, int entry, int exit) {
    List<State> template = classes.computeIfAbsent(set, Utf8Automaton::of);
    int base = states.size();
    for (int i = 0; i < template.size(); i++) {
      int[] targets = template.get(i).targets().clone();
      for (int t = 0; t < targets.length; t++) {
        targets[t] = targets[t] == Utf8Automaton.EXIT ? exit : base + targets[t];
      }
      int state = i == template.size() - 1 ? entry : reserve();
      fill(state, State.read(template.get(i).ranges(), targets));
    }
  }

  private void sequence(List<Node> items, int entry, int exit) {
    if (items.isEmpty()) {
      fill(entry, State.split(exit));
    }
    int at = entry;
    for (int i = 0; i < items.size(); i++) {
      int next = i == items.size() - 1 ? exit : reserve();
      tasks.push(new Task(items.get(i), at, next));
      at = next;
    }
  }

  private void choice(List<Node> branches, int entry, int exit) {
    int[] targets = new int[branches.size()];
    for (int i = 0; i < targets.length; i++) {
      targets[i] = schedule(branches.get(i), exit);
    }
    fill(entry, State.split(targets));
  }

  /**
   * Unrolls as RE2 does: {@code x{2,4}} is {@code xx(x(x)?)?}, and {@code x{2,}} is {@code xx+}.
   */
  private void repeat(Node.Repeat repeat, int entry, int exit) {
    if (repeat.max() == 0) {
      fill(entry, State.split(exit));
      return;
    }
    boolean loops = repeat.max() == MatchLength.UNBOUNDED;
    if (loops && repeat.min() == 0 && repeat.body().length().least() > 0) {
      fill(entry, either(repeat, schedule(repeat.body(), entry), exit));
      return;
    }
    // Where x can be empty, x* is built as (x+)?, so that one empty round counts as a match of x.
    int copies = loops ? Math.max(1, repeat.min()) : repeat.max();
    int at = entry;
    int body = entry;
    for (int copy = 0; copy < copies; copy++) {
      int next = copy == copies - 1 && !loops ? exit : reserve();
      body = at;
      if (copy >= repeat.min()) {
        body = reserve();
        fill(at, either(repeat, body, exit));
      }
      tasks.push(new Task(repeat.body(), body, next));
      at = next;
    }
    if (loops) {
      fill(at, either(repeat, body, exit));
    }
  }

  private static State either(Node.Repeat repeat, int again, int done) {
    return repeat.greedy() ? State.split(again, done) : State.split(done, again);
  }

  /** Returns the state at which a node will begin. */
  private int schedule(Node node, int exit) {
    int entry = reserve();
    tasks.push(new Task(node, entry, exit));
    return entry;
  }

  private int reserve() {
    Limit.STATES.check(states.size() + 1);
    states.add(State.MATCH);
    return states.size() - 1;
  }

  private void fill(int index, State state) {
    transitions += state.targets().length;
    Limit.TRANSITIONS.check(transitions);
    states.set(index, state);
  }
}
