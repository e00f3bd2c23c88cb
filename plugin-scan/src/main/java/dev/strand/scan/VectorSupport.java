package dev.strand.scan;

import org.jspecify.annotations.Nullable;

/** Finds the Vector API when first asked, or the reason why it cannot be used. */
final class VectorSupport {
  private VectorSupport() {}

  /** Returns the vector filters, or null. The first call loads the API, which is slow. */
  static @Nullable Vectors vectors() {
    return Loaded.OUTCOME.vectors;
  }

  /** Returns the vector width, or why there is none. */
  static String status() {
    return Loaded.OUTCOME.status;
  }

  private record Outcome(@Nullable Vectors vectors, String status) {}

  private static boolean present() {
    try {
      Class.forName(Vectors.MODULE + ".VectorSpecies", false, VectorSupport.class.getClassLoader());
      return true;
    } catch (ClassNotFoundException absent) {
      return false;
    }
  }

  private static final class Loaded {
    /** The JIT compiles nothing narrower; on x86, 16 lanes may mean no AVX, and so no compares. */
    private static final int FEWEST_LANES =
        System.getProperty("os.arch", "").matches("amd64|x86.*|i.86") ? 32 : 16;

    static final Outcome OUTCOME = load();

    private static Outcome load() {
      if (!present()) {
        return new Outcome(
            null,
            "no SIMD: the module "
                + Vectors.MODULE
                + " is not loaded; start Java with --add-modules "
                + Vectors.MODULE);
      }
      String mode = System.getProperty("java.vm.info", "");
      if (mode.contains("interpreted") || mode.contains("emulated-client")) {
        return new Outcome(null, "no SIMD: this JVM's optimizing compiler is turned off");
      }
      try {
        Vectors vectors =
            Class.forName("dev.strand.scan.VectorFilters")
                .asSubclass(Vectors.class)
                .getDeclaredConstructor()
                .newInstance();
        int bits = vectors.lanes() * Byte.SIZE;
        return vectors.lanes() < FEWEST_LANES
            ? new Outcome(null, "no SIMD: this JVM's vectors have only " + bits + " bits")
            : new Outcome(vectors, "SIMD with " + bits + "-bit vectors");
      } catch (ReflectiveOperationException | LinkageError e) {
        return new Outcome(null, "no SIMD: the Vector API failed to load: " + e);
      }
    }
  }
}
