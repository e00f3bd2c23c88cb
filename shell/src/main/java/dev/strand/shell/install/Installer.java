package dev.strand.shell.install;

import static java.util.Objects.requireNonNullElse;

import dev.strand.shell.base.Failure;
import dev.strand.shell.base.Feedback;
import dev.strand.shell.base.Folders;
import dev.strand.shell.base.TemporaryFolder;
import dev.strand.shell.family.Families;
import dev.strand.shell.host.BundleSet;
import dev.strand.shell.host.BundleState;
import dev.strand.shell.host.BundleState.Condition;
import dev.strand.shell.host.Headers;
import dev.strand.shell.host.Host;
import dev.strand.shell.install.InstalledBundle.Kept;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** A session's host and what is installed in it. A change happens in full or not at all. */
public final class Installer implements AutoCloseable {
  private static final String DAMAGE =
      "its stored copy is damaged or missing; install it again, roll it back or uninstall it";

  private final TemporaryFolder copies = new TemporaryFolder();
  private final Store store;
  private final String scr;
  private final Host host;
  private volatile InstalledBundles shelf;

  /** An installed bundle and how it is doing. */
  public record Listing(InstalledBundle slot, BundleState state) {}

  /** Starts the product's bundles and the stored ones. */
  public Installer(Folders folders, Feedback feedback) {
    try {
      store = new Store(folders.home(), copies.folder(), feedback);
      BundleSet builtIn = BundleSet.in(folders.bundles());
      List<InstalledBundle> slots = new ArrayList<>();
      for (BundleSet.Member member : builtIn.members()) {
        slots.add(
            new InstalledBundle(
                new Build(member.name(), Path.of(member.jar()), ""), null, Kept.BUILT_IN));
      }
      InstalledBundles stored = store.read();
      for (InstalledBundle slot : stored.slots()) {
        slots.add(slot);
        if (!slot.current().intact()) {
          feedback.warn("skipped the bundle " + slot.name() + ": " + DAMAGE);
        }
      }
      scr = builtIn.scr();
      shelf = new InstalledBundles(slots, stored.stopped());
      host = new Host(shelf.bundles(scr), Families.baselines(), feedback);
    } catch (RuntimeException e) {
      copies.close();
      throw e;
    }
  }

  public Host host() {
    return host;
  }

  public synchronized List<Listing> list() {
    Map<String, BundleState> states = new HashMap<>();
    host.states().forEach(state -> states.put(state.name(), state));
    List<Listing> listings = new ArrayList<>();
    for (InstalledBundle slot : shelf.visible()) {
      BundleState state = slot.current().intact() ? states.get(slot.name()) : null;
      if (state == null) {
        state = new BundleState(slot.name(), "", Condition.DAMAGED, List.of(), DAMAGE, List.of());
      }
      listings.add(new Listing(slot, state));
    }
    return listings;
  }

  /** Finds a bundle by its name, by an algorithm that it provides, or by the file it came from. */
  public Optional<InstalledBundle> find(String typed) {
    InstalledBundles now = shelf;
    String path = new File(typed).toPath().toAbsolutePath().normalize().toString();
    return now.top(Headers.shortName(typed))
        .or(() -> host.find(typed).flatMap(provider -> now.top(provider.bundle())))
        .or(
            () ->
                now.visible().stream()
                    .filter(
                        slot ->
                            List.of(typed, path).contains(slot.current().source())
                                && !typed.isEmpty())
                    .findFirst());
  }

  public InstalledBundle named(String typed) {
    return find(typed)
        .orElseThrow(
            () ->
                host.find(typed).isPresent()
                    ? Failure.usage(typed + " is in no bundle that can be changed; see 'bundles'")
                    : Failure.unknown(
                        "bundle",
                        typed,
                        shelf.visible().stream().map(InstalledBundle::name).toList()));
  }

  /** Returns true if this very build is installed, is kept at least as long, and runs. */
  public synchronized boolean has(Build build, Kept kept) {
    return list().stream()
        .anyMatch(
            each ->
                each.slot().name().equals(build.name())
                    && each.slot().kept() == kept
                    && each.slot().current().source().equals(build.source())
                    && each.state().condition() == Condition.ACTIVE
                    && each.state().algorithms().stream().allMatch(name -> serves(build, name))
                    && each.slot().current().sameAs(build));
  }

  private boolean serves(Build build, String algorithm) {
    return host.find(algorithm).filter(found -> found.bundle().equals(build.name())).isPresent();
  }

  /** Returns what the host would hold with these builds, for a rehearsal elsewhere. */
  public BundleSet preview(List<Build> builds) {
    return adding(builds, Kept.TEMPORARY).apply(shelf).bundles(scr);
  }

  /**
   * Installs copies of the builds, each in place of any bundle of its name.
   *
   * @param force lets in a new bundle that does not start
   */
  public synchronized void install(List<Build> builds, Kept kept, boolean force) {
    List<Build> own = new ArrayList<>();
    for (Build build : builds) {
      String id = HexFormat.of().toHexDigits(new SecureRandom().nextLong());
      Path copy =
          copies.folder().resolve(build.name().replaceAll("[^\\w.-]", "_") + "-" + id + ".jar");
      try {
        own.add(new Build(build.name(), Files.copy(build.jar(), copy), build.source()));
      } catch (IOException e) {
        throw Failure.file("write", copy, e);
      }
    }
    List<String> names = builds.stream().map(Build::name).toList();
    change(adding(own, kept), kept == Kept.STORED, force ? List.of() : names, false);
  }

  /** Removes a bundle, and uncovers any of its name that lasts longer. */
  public synchronized void uninstall(InstalledBundle slot, boolean force) {
    change(now -> now.without(slot), slot.kept() == Kept.STORED, List.of(), force);
  }

  /** Changes places with the previous build, so that a second rollback undoes the first. */
  public synchronized void rollback(InstalledBundle slot) {
    Build previous =
        shelf
            .previous(slot)
            .orElseThrow(() -> Failure.usage(slot.name() + " has no previous build to go back to"));
    InstalledBundle swapped =
        new InstalledBundle(/* current= */ previous, /* previous= */ slot.current(), slot.kept());
    change(
        now -> previous.equals(slot.previous()) ? now.with(swapped) : now.without(slot),
        slot.kept() == Kept.STORED,
        List.of(slot.name()),
        false);
  }

  public synchronized void setStopped(InstalledBundle slot, boolean stopped, boolean lasting) {
    change(
        now -> now.stopping(slot.name(), stopped),
        lasting && slot.kept() != Kept.TEMPORARY,
        stopped ? List.of() : List.of(slot.name()),
        true);
  }

  private static UnaryOperator<InstalledBundles> adding(List<Build> builds, Kept kept) {
    return now -> {
      InstalledBundles next = now;
      for (Build build : builds) {
        next = next.with(build, kept);
      }
      return next;
    };
  }

  /**
   * Makes a change in the host and then in the store, and takes it back if either fails.
   *
   * @param mustServe the bundles that have to be working afterwards
   * @param mayBreak lets bundles that worked before stop working
   */
  private void change(
      UnaryOperator<InstalledBundles> change,
      boolean lasting,
      List<String> mustServe,
      boolean mayBreak) {
    Failure.throwIfCancelled();
    synchronized (host) {
      List<BundleState> before = mayBreak ? List.of() : host.states();
      InstalledBundles old = shelf;
      boolean done = false;
      try {
        shelf = change.apply(old);
        host.apply(shelf.bundles(scr));
        BundleHealthCheck.check(before, list().stream().map(Listing::state).toList(), mustServe);
        if (lasting) {
          store.change(change);
        }
        done = true;
      } catch (Failure e) {
        throw e.adding("Nothing was changed.");
      } finally {
        if (!done) {
          shelf = old;
          host.apply(old.bundles(scr));
        }
        sweep();
      }
    }
  }

  private void sweep() {
    Set<Path> wanted =
        shelf.slots().stream()
            .flatMap(InstalledBundle::builds)
            .map(Build::jar)
            .collect(Collectors.toSet());
    for (File file : requireNonNullElse(copies.folder().toFile().listFiles(), new File[0])) {
      if (!wanted.contains(file.toPath())) {
        TemporaryFolder.delete(file.toPath());
      }
    }
  }

  @Override
  public void close() {
    try (copies) {
      host.close();
    }
  }
}
