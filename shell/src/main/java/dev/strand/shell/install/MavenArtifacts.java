package dev.strand.shell.install;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.strand.shell.base.Failure;
import dev.strand.shell.base.UserPath;
import eu.maveniverse.maven.mima.context.Context;
import eu.maveniverse.maven.mima.context.ContextOverrides;
import eu.maveniverse.maven.mima.runtime.standalonestatic.StandaloneStaticRuntime;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.settings.building.SettingsBuildingException;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.graph.Exclusion;
import org.eclipse.aether.resolution.ArtifactResult;
import org.eclipse.aether.resolution.DependencyRequest;
import org.jspecify.annotations.Nullable;

/** Resolves an artifact as Maven would, with the user's mirrors, proxies and repositories. */
final class MavenArtifacts {
  /** What the host itself supplies. */
  private static final List<Exclusion> SUPPLIED =
      Stream.of(
              "dev.strand:api",
              "org.osgi:osgi.core",
              "org.osgi:org.osgi.core",
              "org.osgi:org.osgi.framework",
              "org.osgi:org.osgi.service.component",
              "org.apache.felix:org.apache.felix.framework")
          .map(id -> id.split(":", 2))
          .map(id -> new Exclusion(id[0], id[1], "*", "*"))
          .toList();

  /** A jar in the local repository. */
  record Resolved(String artifact, String version, Path jar) {}

  private MavenArtifacts() {}

  /** Returns the artifact, and then all that it needs at run time. */
  static List<Resolved> resolve(String source, @Nullable Path settings) {
    String[] parts = source.replaceFirst("^mvn:", "").split("[/:]", -1);
    if (parts.length != 3 || !Stream.of(parts).allMatch(part -> part.matches("\\w[\\w.+-]*"))) {
      throw Failure.usage("'" + source + "' is not of the form mvn:GROUP/ARTIFACT/VERSION");
    }
    if (settings != null && !Files.isRegularFile(settings)) {
      throw Failure.file("read", settings, new NoSuchFileException(settings.toString()));
    }
    ContextOverrides overrides =
        ContextOverrides.create()
            .withUserSettings(true)
            .withMavenUserHomeOverride(userHome().resolve(".m2"))
            .withMavenSystemHomeOverride(mavenHome())
            .withUserSettingsXmlOverride(settings)
            .build();
    Artifact wanted = new DefaultArtifact(parts[0], parts[1], "jar", parts[2]);
    try (Context maven = new StandaloneStaticRuntime().create(overrides)) {
      MavenSettings effective = new MavenSettings(maven);
      // As a dependency of nothing, the artifact leaves its test and optional dependencies behind.
      CollectRequest collect = new CollectRequest();
      collect.addDependency(new Dependency(wanted, "runtime", false, SUPPLIED));
      collect.setRepositories(effective.repositories());
      return maven
          .repositorySystem()
          .resolveDependencies(effective.session(), new DependencyRequest(collect, null))
          .getArtifactResults()
          .stream()
          .map(ArtifactResult::getArtifact)
          .filter(each -> each.getExtension().equals("jar"))
          .map(
              each ->
                  new Resolved(
                      each.getArtifactId(), each.getBaseVersion(), each.getFile().toPath()))
          .toList();
    } catch (RepositoryException | SettingsBuildingException | RuntimeException e) {
      Failure.throwIfCancelled();
      Throwable cause = e;
      while (cause.getCause() instanceof RepositoryException
          || cause.getCause() instanceof SettingsBuildingException) {
        cause = requireNonNull(cause.getCause());
      }
      throw Failure.usage("cannot resolve " + source + ": " + cause.getMessage(), e);
    }
  }

  /** HOME counts if it has Maven settings, and Java's idea of the home folder has none. */
  private static Path userHome() {
    Path java = Path.of(System.getProperty("user.home"));
    String settings = ".m2/settings.xml";
    return !Files.exists(java.resolve(settings)) && Files.exists(UserPath.home().resolve(settings))
        ? UserPath.home()
        : java;
  }

  /** Returns the installation whose global settings the mvn command would read. */
  private static @Nullable Path mavenHome() {
    String named = System.getProperty("maven.home", System.getenv("MAVEN_HOME"));
    if (named != null) {
      return Path.of(named);
    }
    for (String folder :
        requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator, -1)) {
      try {
        return Path.of(folder, "mvn").toRealPath().resolve("../..").normalize();
      } catch (IOException | InvalidPathException notHere) {
        // The next folder may have it.
      }
    }
    return null;
  }
}
