package dev.strand.shell.install;

import dev.strand.shell.host.BundleSet;
import dev.strand.shell.host.BundleSet.Member;
import dev.strand.shell.install.InstalledBundle.Kept;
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
record InstalledBundles(List<InstalledBundle> slots, Set<String> stopped) {
  static final InstalledBundles EMPTY = new InstalledBundles(List.of(), Set.of());

  Optional<InstalledBundle> top(String name) {
    return slots.stream().filter(slot -> slot.name().equals(name)).reduce((first, last) -> last);
  }

  List<InstalledBundle> visible() {
    return slots.stream().filter(slot -> top(slot.name()).orElseThrow().equals(slot)).toList();
  }

  /** Returns what {@code rollback} goes to: the slot's own previous build, or the one it covers. */
  Optional<Build> previous(InstalledBundle slot) {
    return Optional.ofNullable(slot.previous())
        .or(() -> without(slot).top(slot.name()).map(InstalledBundle::current))
        .filter(Build::intact);
  }

  /** Puts a build on top, where it runs. One that is already there keeps its predecessor. */
  InstalledBundles with(Build build, Kept kept) {
    InstalledBundle old =
        slots.stream()
            .filter(slot -> slot.name().equals(build.name()) && slot.kept() == kept)
            .findFirst()
            .orElse(null);
    Build previous = null;
    if (old != null) {
      boolean worthKeeping = old.current().intact() && !old.current().sameAs(build);
      previous = worthKeeping ? old.current() : old.previous();
    }
    return with(new InstalledBundle(build, previous, kept));
  }

  InstalledBundles with(InstalledBundle slot) {
    List<InstalledBundle> more = new ArrayList<>(slots);
    more.removeIf(
        each -> each.name().equals(slot.name()) && each.kept().compareTo(slot.kept()) >= 0);
    more.add(slot);
    return new InstalledBundles(more, stopped).stopping(slot.name(), false);
  }

  InstalledBundles without(InstalledBundle slot) {
    List<InstalledBundle> fewer = new ArrayList<>(slots);
    fewer.removeIf(each -> each.name().equals(slot.name()) && each.kept() == slot.kept());
    return new InstalledBundles(fewer, stopped).stopping(slot.name(), false);
  }

  InstalledBundles stopping(String name, boolean stop) {
    Set<String> names = new TreeSet<>(stopped);
    names.remove(name);
    if (stop) {
      names.add(name);
    }
    return new InstalledBundles(slots, names);
  }

  /** Returns what a host is to hold, which is all but the damaged. */
  BundleSet bundles(String scr) {
    List<Member> members = new ArrayList<>();
    for (InstalledBundle slot : slots) {
      Optional<InstalledBundle> serving =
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
