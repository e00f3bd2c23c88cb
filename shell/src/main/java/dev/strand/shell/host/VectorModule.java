package dev.strand.shell.host;

import java.util.Objects;
import java.util.Optional;

/**
 * Loads the Vector API's module into the running JVM. The usual {@code --add-modules} would print
 * an incubator warning at every start.
 */
public final class VectorModule {
  static final String NAME = "jdk.incubator.vector";

  private VectorModule() {}

  static boolean wanted() {
    return !Boolean.getBoolean("strand.nosimd");
  }

  /** Returns why there is no Vector API, or nothing once it is loaded. */
  public static Optional<String> load() {
    if (!wanted()) {
      return Optional.of("turned off by -Dstrand.nosimd=true");
    }
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, NAME);
      return Optional.empty();
    } catch (ReflectiveOperationException | RuntimeException e) {
      return Optional.of(
          "cannot load " + NAME + ": " + Objects.requireNonNullElse(e.getCause(), e));
    }
  }

  /** Gives the JDK's classes, and loads the module when one of its own is first asked for. */
  static final class OnDemand extends ClassLoader {
    static {
      registerAsParallelCapable();
    }

    OnDemand() {
      super(getPlatformClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      Optional<String> absence = name.startsWith(NAME) ? load() : Optional.empty();
      if (absence.isPresent()) {
        throw new ClassNotFoundException(name + ": " + absence.get());
      }
      return getParent().loadClass(name);
    }
  }
}
