package dev.strand.shell.install;

import dev.strand.shell.host.BundleSet;
import dev.strand.shell.host.BundleSet.Member;
import dev.strand.shell.install.Slot.Kept;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * What is installed, as a value.
 *
 * @param slots oldest first; the last of a name is the one that runs
 * @param stopped the names of the bundles that are not to be started
 */
record Shelf(List<Slot> slots, Set<String> stopped) {
  static final Shelf EMPTY = new Shelf(List.of(), Set.of());

  Optional<Slot> top(String name) {
    return slots.stream().filter(slot -> slot.name().equals(name)).reduce((first, last) -> last);
  }

  List<Slot> visible() {
    return slots.stream().filter(slot -> top(slot.name()).orElseThrow().equals(slot)).toList();
  }

  /** Returns what {@code rollback} goes to: the slot's own previous build, or the one it covers. */
  Optional<Build> previous(Slot slot) {
    return Optional.ofNullable(slot.previous())
        .or(() -> without(slot).top(slot.name()).map(Slot::current))
        .filter(Build::intact);
  }

  /** Puts a build on top, where it runs. One that is already there keeps its predecessor. */
  Shelf with(Build build, Kept kept) {
    Slot old =
        slots.stream()
            .filter(slot -> slot.name().equals(build.name()) && slot.kept() == kept)
            .findFirst()
            .orElse(null);
    Build previous = null;
    if (old != null) {
      boolean worthKeeping = old.current().intact() && !old.current().sameAs(build);
      previous = worthKeeping ? old.current() : old.previous();
    }
    return with(new Slot(build, previous, kept));
  }

  Shelf with(Slot slot) {
    List<Slot> more = new ArrayList<>(slots);
    more.removeIf(
        each -> each.name().equals(slot.name()) && each.kept().compareTo(slot.kept()) >= 0);
    more.add(slot);
    return new Shelf(more, stopped).stopping(slot.name(), false);
  }

  Shelf without(Slot slot) {
    List<Slot> fewer = new ArrayList<>(slots);
    fewer.removeIf(each -> each.name().equals(slot.name()) && each.kept() == slot.kept());
    return new Shelf(fewer, stopped).stopping(slot.name(), false);
  }

  Shelf stopping(String name, boolean stop) {
    Set<String> names = new TreeSet<>(stopped);
    names.remove(name);
    if (stop) {
      names.add(name);
    }
    return new Shelf(slots, names);
  }

  /** Returns what a host is to hold, which is all but the damaged. */
  BundleSet bundles(String scr) {
    List<Member> members = new ArrayList<>();
    for (Slot slot : slots) {
      Optional<Slot> serving =
          slots.stream()
              .filter(each -> each.name().equals(slot.name()) && each.current().intact())
              .reduce((first, last) -> last);
      if (serving.equals(Optional.of(slot))) {
        members.add(
            new Member(
                slot.name(),
                slot.current().jar().toString(),
                previous(slot).map(build -> build.jar().toString()).orElse(null),
                slot.kept() == Kept.BUILT_IN,
                stopped.contains(slot.name())));
      }
    }
    return new BundleSet(members, scr);
  }
}
