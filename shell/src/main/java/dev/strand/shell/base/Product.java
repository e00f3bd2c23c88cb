package dev.strand.shell.base;

import java.util.Objects;

/** Facts about this build of Strand. */
public final class Product {
  private Product() {}

  public static String version() {
    return Objects.requireNonNullElse(
        Product.class.getPackage().getImplementationVersion(), "0.0.0");
  }

  /** Returns the running JVM's name and version. */
  public static String jvm() {
    return System.getProperty("java.vm.name") + " " + Runtime.version();
  }
}
