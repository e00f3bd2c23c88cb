package dev.strand.shell.deploy;

import dev.strand.shell.host.BundleState;
import dev.strand.shell.result.Column;
import dev.strand.shell.result.Line;
import dev.strand.shell.result.Page;
import dev.strand.shell.result.Result;
import dev.strand.shell.result.Style;
import dev.strand.shell.session.Session;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;

/**
 * What a change of bundles did.
 *
 * @param message the change itself, in a sentence
 * @param notes what follows from it for the algorithms' names
 */
public record BundleChange(String message, List<BundleState> bundles, List<String> notes)
    implements Result {
  /**
   * Makes a change, and tells what became of the named bundles and of the algorithms.
   *
   * @param verb what the change is called, such as "stopped"
   */
  static BundleChange of(Session session, String verb, List<String> names, Runnable change) {
    Map<String, String> before = owners(session);
    change.run();
    Map<String, String> after = owners(session);
    List<String> notes = new ArrayList<>();
    List<String> added = after.keySet().stream().filter(n -> names.contains(after.get(n))).toList();
    if (!added.isEmpty()) {
      notes.add("now serving: " + String.join(", ", added));
    }
    List<String> gone = new ArrayList<>();
    before.forEach(
        (name, was) -> {
          String now = after.get(name);
          if (now == null) {
            gone.add(name);
          } else if (!now.equals(was)) {
            boolean shadowed = session.host().find(name + "@" + was).isPresent();
            notes.add(
                name
                    + " now comes from "
                    + now
                    + (shadowed ? "; the other stays reachable as " + name + "@" + was : ""));
          }
        });
    if (!gone.isEmpty()) {
      notes.add("gone: " + String.join(", ", gone));
    }
    notes.addAll(session.algorithms().dropLostChoices());
    List<BundleState> states =
        session.host().states().stream().filter(state -> names.contains(state.name())).toList();
    StringJoiner message = new StringJoiner(", ", verb + " ", "");
    names.forEach(message::add);
    return new BundleChange(message.toString(), states, notes);
  }

  private static Map<String, String> owners(Session session) {
    Map<String, String> owners = new LinkedHashMap<>();
    session.algorithms().all().forEach(each -> owners.put(each.name(), each.bundle()));
    return owners;
  }

  BundleChange noting(String note) {
    return new BundleChange(
        message, bundles, Stream.concat(notes.stream(), Stream.of(note)).toList());
  }

  @Override
  public void present(Page page) {
    page.field("message", message);
    page.field("bundles", bundles.stream().map(Entry::of).toList());
    page.field("notes", notes);
    page.text(Line.of(message, Style.STRONG));
    notes.forEach(page::text);
  }

  private record Entry(String name, String version, String state, List<String> algorithms) {
    static Entry of(BundleState state) {
      return new Entry(
          state.name(), state.version(), Column.word(state.condition()), state.algorithms());
    }
  }
}
