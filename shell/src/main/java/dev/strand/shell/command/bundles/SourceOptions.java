package dev.strand.shell.command.bundles;

import dev.strand.shell.install.Sources;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of a command that can fetch a bundle. */
final class SourceOptions {
  @Option(
      names = "--sha256",
      paramLabel = "DIGEST",
      description = "The SHA-256 that the file must have; a URL needs one.")
  private @Nullable String sha256;

  @Option(
      names = "--settings",
      paramLabel = "FILE",
      description = "Maven settings to use in place of ~/.m2/settings.xml.")
  private @Nullable Path settings;

  Sources.Options options(@Nullable String name) {
    return new Sources.Options(sha256, settings, name);
  }
}
