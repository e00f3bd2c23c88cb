package dev.strand.shell.install;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNullElse;

import dev.strand.shell.base.AtomicFile;
import dev.strand.shell.base.Failure;
import dev.strand.shell.base.Feedback;
import dev.strand.shell.base.TemporaryFolder;
import dev.strand.shell.install.InstalledBundle.Lifetime;
import java.io.File;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.zip.CRC32;

/**
 * The bundles kept in the home folder: jars that never change, and an index that names them.
 *
 * <p>A change writes its jars, renames a new index into place, and then deletes what that does not
 * name. The rename is the one moment at which the state changes, so a kill leaves the old state or
 * the new. Writers take a lock that the system frees when they die; readers need none.
 */
final class Store {
  private static final String INDEX = "index.json";

  private final Path home;
  private final Path folder;
  private final Path copies;
  private final Feedback feedback;

  /** Builds are read into {@code copies}, where no other process can take them away. */
  Store(Path home, Path copies, Feedback feedback) {
    this.home = home;
    this.folder = home.resolve("bundles");
    this.copies = copies;
    this.feedback = feedback;
  }

  /** Returns what is stored, and warns of what cannot be read. */
  InstalledBundles read() {
    if (!Files.exists(folder.resolve(INDEX))) {
      return InstalledBundles.EMPTY;
    }
    try {
      StoreIndex index = index();
      InstalledBundles installed = copy(index);
      // A jar is also missing if another process has just replaced it.
      while (!installed.all().stream().flatMap(InstalledBundle::builds).allMatch(Build::intact)
          && !index.equals(index())) {
        index = index();
        installed = copy(index);
      }
      return installed;
    } catch (IOException e) {
      feedback.warn(
          "skipped the installed bundles: "
              + Failure.file("read", folder.resolve(INDEX), e).getMessage());
      return InstalledBundles.EMPTY;
    }
  }

  /** Applies a change to what is stored now, which another process may have added to. */
  void change(UnaryOperator<InstalledBundles> change) {
    // A file lock keeps out other processes only.
    synchronized (Store.class) {
      try {
        Files.createDirectories(home);
        try (FileChannel lockFile = FileChannel.open(home.resolve("bundles.lock"), CREATE, WRITE)) {
          FileLock lock = lockFile.lock();
          StoreIndex old = indexOrSetAside();
          write(old, change.apply(copy(old)));
          lock.release();
        }
      } catch (StoreIndex.Newer e) {
        throw Failure.file("change", folder.resolve(INDEX), e);
      } catch (IOException e) {
        throw unwritable(
            Failure.file(
                "write to",
                home,
                e instanceof FileAlreadyExistsException ? new IOException("not a folder", e) : e));
      }
    }
  }

  private static Failure unwritable(Failure cause) {
    return cause.status() == Failure.CANCELLED
        ? cause
        : Failure.usage(
            cause.getMessage()
                + "; set STRAND_HOME to a folder that can be"
                + " written, or use --temporary",
            cause);
  }

  private StoreIndex index() throws IOException {
    Path file = folder.resolve(INDEX);
    return Files.exists(file) ? StoreIndex.parse(Files.readAllBytes(file)) : StoreIndex.EMPTY;
  }

  /** The jars beside a damaged index may be the only copies, so they are not swept away. */
  private StoreIndex indexOrSetAside() throws IOException {
    try {
      return index();
    } catch (StoreIndex.Damaged e) {
      Path aside = home.resolve("bundles-damaged-" + System.currentTimeMillis());
      Files.move(folder, aside);
      feedback.warn("the list of installed bundles was damaged; their jars are now in " + aside);
      return StoreIndex.EMPTY;
    }
  }

  private InstalledBundles copy(StoreIndex index) throws IOException {
    List<InstalledBundle> all = new ArrayList<>();
    for (StoreIndex.Entry entry : index.bundles()) {
      List<Build> builds = new ArrayList<>();
      for (StoreIndex.Jar jar : entry.builds()) {
        Build build = new Build(entry.name(), copies.resolve(jar.file()), jar.source());
        Optional<byte[]> bytes = build.intact() ? Optional.empty() : sound(jar);
        if (bytes.isPresent()) {
          Files.write(build.jar(), bytes.get());
        }
        builds.add(build);
      }
      all.add(
          new InstalledBundle(
              builds.get(0), builds.size() > 1 ? builds.get(1) : null, Lifetime.STORED));
    }
    return new InstalledBundles(all, index.stopped());
  }

  private Optional<byte[]> sound(StoreIndex.Jar jar) {
    try {
      return Optional.of(Files.readAllBytes(folder.resolve(jar.file())))
          .filter(bytes -> crc32(bytes) == jar.crc32());
    } catch (IOException damaged) {
      return Optional.empty();
    }
  }

  private void write(StoreIndex old, InstalledBundles installed) throws IOException {
    Files.createDirectories(folder);
    Map<String, StoreIndex.Jar> known = new HashMap<>();
    old.bundles().forEach(entry -> entry.builds().forEach(jar -> known.put(jar.file(), jar)));
    List<StoreIndex.Entry> entries = new ArrayList<>();
    for (InstalledBundle bundle : installed.all()) {
      List<StoreIndex.Jar> jars = new ArrayList<>();
      for (Build build : bundle.builds().toList()) {
        StoreIndex.Jar stored = known.get(build.jar().getFileName().toString());
        if (stored != null && (!build.intact() || sound(stored).isPresent())) {
          jars.add(new StoreIndex.Jar(stored.file(), stored.crc32(), build.source()));
        } else if (build.intact()) {
          jars.add(store(build));
        }
      }
      entries.add(new StoreIndex.Entry(bundle.name(), jars));
    }
    StoreIndex index = new StoreIndex(entries, installed.stopped());
    AtomicFile.write(folder.resolve(INDEX), out -> out.write(index.toBytes()));
    Set<String> wanted = index.files().collect(Collectors.toSet());
    for (File file : requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
      if (file.getName().matches(".*-\\p{XDigit}{16}\\.jar|\\.strand-.*\\.part")
          && !wanted.contains(file.getName())) {
        TemporaryFolder.delete(file.toPath());
      }
    }
  }

  private StoreIndex.Jar store(Build build) throws IOException {
    byte[] bytes = Files.readAllBytes(build.jar());
    String file = build.jar().getFileName().toString();
    try (FileChannel out =
        FileChannel.open(folder.resolve(file), CREATE, TRUNCATE_EXISTING, WRITE)) {
      Channels.newOutputStream(out).write(bytes);
      out.force(true);
    }
    return new StoreIndex.Jar(file, crc32(bytes), build.source());
  }

  private static long crc32(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes);
    return crc.getValue();
  }
}
