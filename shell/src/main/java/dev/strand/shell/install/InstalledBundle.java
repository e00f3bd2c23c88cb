package dev.strand.shell.install;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An installed bundle, with the build that it replaced. */
public record InstalledBundle(Build current, @Nullable Build previous, Lifetime lifetime) {
  /** How long a bundle lasts. Of two with one name, the one whose lifetime is listed later runs. */
  public enum Lifetime {
    BUILT_IN,
    STORED,
    TEMPORARY
  }

  public String name() {
    return current.name();
  }

  Stream<Build> builds() {
    return Stream.concat(Stream.of(current), Stream.ofNullable(previous));
  }
}
