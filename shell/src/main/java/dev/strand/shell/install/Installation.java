package dev.strand.shell.install;

import static java.util.Objects.requireNonNullElse;

import dev.strand.shell.base.Failure;
import dev.strand.shell.base.Feedback;
import dev.strand.shell.base.Folders;
import dev.strand.shell.base.TemporaryFolder;
import dev.strand.shell.family.Families;
import dev.strand.shell.host.BundleSet;
import dev.strand.shell.host.Host;
import dev.strand.shell.install.InstalledBundle.Lifetime;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A session's bundles on disk: the product's own, the stored ones, and a private copy of each
 * installed jar, which no other process can replace.
 */
public final class Installation implements AutoCloseable {
  static final String DAMAGE =
      "its stored copy is damaged or missing; install it again, roll it back or uninstall it";

  private final TemporaryFolder copies = new TemporaryFolder();
  private final Store store;
  private final String scr;
  private final InstalledBundles initial;

  /** Reads what is installed, and warns of each stored jar that is damaged. */
  public Installation(Folders folders, Feedback feedback) {
    try {
      store = new Store(folders.home(), copies.folder(), feedback);
      BundleSet builtIn = BundleSet.in(folders.bundles());
      List<InstalledBundle> all = new ArrayList<>();
      for (BundleSet.Member member : builtIn.members()) {
        Build build = new Build(member.name(), Path.of(member.jar()), "");
        all.add(new InstalledBundle(build, null, Lifetime.BUILT_IN));
      }
      InstalledBundles stored = store.read();
      for (InstalledBundle bundle : stored.all()) {
        all.add(bundle);
        if (!bundle.current().intact()) {
          feedback.warn("skipped the bundle " + bundle.name() + ": " + DAMAGE);
        }
      }
      scr = builtIn.scr();
      initial = new InstalledBundles(all, stored.stopped());
    } catch (RuntimeException e) {
      copies.close();
      throw e;
    }
  }

  /** Starts a framework with these bundles. If that fails, this installation is closed. */
  public Host startHost(Feedback feedback) {
    try {
      return new Host(bundleSet(initial), Families.baselines(), feedback);
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  InstalledBundles initial() {
    return initial;
  }

  Store store() {
    return store;
  }

  BundleSet bundleSet(InstalledBundles installed) {
    return installed.bundles(scr);
  }

  /** Returns the same build with a private copy of its jar. */
  Build copy(Build build) {
    String id = HexFormat.of().toHexDigits(new SecureRandom().nextLong());
    Path copy =
        copies.folder().resolve(build.name().replaceAll("[^\\w.-]", "_") + "-" + id + ".jar");
    try {
      return new Build(build.name(), Files.copy(build.jar(), copy), build.source());
    } catch (IOException e) {
      throw Failure.file("write", copy, e);
    }
  }

  /** Deletes the copies that are neither the current nor the previous build of a bundle. */
  void deleteUnusedCopies(InstalledBundles installed) {
    Set<Path> used =
        installed.all().stream()
            .flatMap(InstalledBundle::builds)
            .map(Build::jar)
            .collect(Collectors.toSet());
    for (File file : requireNonNullElse(copies.folder().toFile().listFiles(), new File[0])) {
      if (!used.contains(file.toPath())) {
        TemporaryFolder.delete(file.toPath());
      }
    }
  }

  @Override
  public void close() {
    copies.close();
  }
}
