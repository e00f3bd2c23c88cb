package dev.strand.scan.vector;

import org.jspecify.annotations.Nullable;

/** Finds the Vector API when first asked, or the reason why it cannot be used. */
public final class VectorSupport {
  private static final String MODULE = "jdk.incubator.vector";
  private static final @Nullable String TURNED_OFF = readSettings();

  private VectorSupport() {}

  /** Returns the vector filters, or null. The first call loads the API, which is slow. */
  public static @Nullable Vectors vectors() {
    return Loaded.OUTCOME.vectors;
  }

  /** Returns why there are no vector filters, or null if there are. This too loads the API. */
  static @Nullable String whyNot() {
    return Loaded.OUTCOME.whyNot;
  }

  /** Returns why there will be none, where the JVM's settings tell that without loading the API. */
  static @Nullable String turnedOff() {
    return TURNED_OFF;
  }

  private static @Nullable String readSettings() {
    if (Boolean.getBoolean("strand.nosimd")) {
      return "turned off by -Dstrand.nosimd=true";
    }
    String mode = System.getProperty("java.vm.info", "");
    return mode.contains("interpreted") || mode.contains("emulated-client")
        ? "this JVM's optimizing compiler is turned off"
        : null;
  }

  private record Outcome(@Nullable Vectors vectors, @Nullable String whyNot) {}

  private static final class Loaded {
    static final Outcome OUTCOME = load();

    private static Outcome load() {
      if (TURNED_OFF != null) {
        return new Outcome(null, TURNED_OFF);
      }
      try {
        Class.forName(MODULE + ".VectorSpecies", false, VectorSupport.class.getClassLoader());
      } catch (ClassNotFoundException absent) {
        return new Outcome(
            null,
            "the module " + MODULE + " is not loaded; start Java with --add-modules " + MODULE);
      }
      try {
        Vectors vectors =
            Class.forName("dev.strand.scan.vector.VectorFilters")
                .asSubclass(Vectors.class)
                .getDeclaredConstructor()
                .newInstance();
        int bits = vectors.lanes() * Byte.SIZE;
        // The JIT compiles nothing narrower.
        return bits < 128
            ? new Outcome(null, "this JVM's vectors have only " + bits + " bits")
            : new Outcome(vectors, null);
      } catch (ReflectiveOperationException | LinkageError e) {
        return new Outcome(null, "the Vector API failed to load: " + e);
      }
    }
  }
}
