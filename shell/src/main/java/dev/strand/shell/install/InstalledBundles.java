package dev.strand.shell.install;

import dev.strand.shell.host.BundleSet;
import dev.strand.shell.host.BundleSet.Member;
import dev.strand.shell.install.InstalledBundle.Lifetime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * What is installed, as a value.
 *
 * @param all oldest first; the last of a name is the one that runs
 * @param stopped the names of the bundles that are not to be started
 */
record InstalledBundles(List<InstalledBundle> all, Set<String> stopped) {
  static final InstalledBundles EMPTY = new InstalledBundles(List.of(), Set.of());

  Optional<InstalledBundle> top(String name) {
    return all.stream().filter(bundle -> bundle.name().equals(name)).reduce((first, last) -> last);
  }

  List<InstalledBundle> visible() {
    return all.stream().filter(bundle -> top(bundle.name()).orElseThrow().equals(bundle)).toList();
  }

  /**
   * Returns what {@code rollback} goes to: the bundle's own previous build, or the one it covers.
   */
  Optional<Build> previous(InstalledBundle bundle) {
    return Optional.ofNullable(bundle.previous())
        .or(() -> without(bundle).top(bundle.name()).map(InstalledBundle::current))
        .filter(Build::intact);
  }

  /** Puts a build on top, where it runs. One that is already there keeps its predecessor. */
  InstalledBundles with(Build build, Lifetime lifetime) {
    InstalledBundle old =
        all.stream()
            .filter(bundle -> bundle.name().equals(build.name()) && bundle.lifetime() == lifetime)
            .findFirst()
            .orElse(null);
    Build previous = null;
    if (old != null) {
      boolean worthKeeping = old.current().intact() && !old.current().sameAs(build);
      previous = worthKeeping ? old.current() : old.previous();
    }
    return with(new InstalledBundle(build, previous, lifetime));
  }

  InstalledBundles with(InstalledBundle bundle) {
    List<InstalledBundle> more = new ArrayList<>(all);
    more.removeIf(
        each ->
            each.name().equals(bundle.name()) && each.lifetime().compareTo(bundle.lifetime()) >= 0);
    more.add(bundle);
    return new InstalledBundles(more, stopped).stopping(bundle.name(), false);
  }

  InstalledBundles without(InstalledBundle bundle) {
    List<InstalledBundle> fewer = new ArrayList<>(all);
    fewer.removeIf(
        each -> each.name().equals(bundle.name()) && each.lifetime() == bundle.lifetime());
    return new InstalledBundles(fewer, stopped).stopping(bundle.name(), false);
  }

  InstalledBundles stopping(String name, boolean stop) {
    Set<String> names = new TreeSet<>(stopped);
    names.remove(name);
    if (stop) {
      names.add(name);
    }
    return new InstalledBundles(all, names);
  }

  /** Returns what a host is to hold, which is all but the damaged. */
  BundleSet bundles(String scr) {
    List<Member> members = new ArrayList<>();
    for (InstalledBundle bundle : all) {
      Optional<InstalledBundle> serving =
          all.stream()
              .filter(each -> each.name().equals(bundle.name()) && each.current().intact())
              .reduce((first, last) -> last);
      if (serving.equals(Optional.of(bundle))) {
        members.add(
            new Member(
                bundle.name(),
                bundle.current().jar().toString(),
                previous(bundle).map(build -> build.jar().toString()).orElse(null),
                bundle.lifetime() == Lifetime.BUILT_IN,
                stopped.contains(bundle.name())));
      }
    }
    return new BundleSet(members, scr);
  }
}
