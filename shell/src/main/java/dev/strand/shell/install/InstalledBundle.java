package dev.strand.shell.install;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An installed bundle, with the build that it replaced. */
public record InstalledBundle(Build current, @Nullable Build previous, Kept kept) {
  /** How long a bundle lasts. Each kind can cover one of the same name of an earlier kind. */
  public enum Kept {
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
