package dev.strand.shell.host;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.apache.felix.framework.util.manifestparser.ManifestParser;
import org.osgi.framework.Constants;

/** What a jar's manifest says, read without installing it. */
public final class Headers {
  private final Attributes attributes;

  private Headers(Attributes attributes) {
    this.attributes = attributes;
  }

  public static Headers of(Path jar) throws IOException {
    try (JarFile file = new JarFile(jar.toFile(), false)) {
      Manifest manifest = file.getManifest();
      return new Headers(manifest == null ? new Attributes() : manifest.getMainAttributes());
    }
  }

  /** An unreadable jar has no headers; the framework says what is wrong with it. */
  public static Headers ofOrNone(Path jar) {
    try {
      return of(jar);
    } catch (IOException unreadable) {
      return new Headers(new Attributes());
    }
  }

  /** Returns a symbolic name as commands show it. */
  public static String shortName(String symbolicName) {
    String own = "dev.strand.";
    return symbolicName.startsWith(own) ? symbolicName.substring(own.length()) : symbolicName;
  }

  /** Returns the bundle's short name, or nothing for a plain jar. */
  public Optional<String> name() {
    return get(Constants.BUNDLE_SYMBOLICNAME).map(name -> shortName(name.split(";", 2)[0].strip()));
  }

  /** Returns true for a fragment of the system bundle, under either of its names. */
  boolean extendsFramework() {
    String host = get(Constants.FRAGMENT_HOST).orElse("").split(";", 2)[0].strip();
    return List.of(Constants.SYSTEM_BUNDLE_SYMBOLICNAME, "org.apache.felix.framework")
        .contains(host.replace("\"", ""));
  }

  public Optional<String> get(String header) {
    return Optional.ofNullable(attributes.getValue(header)).filter(value -> !value.isBlank());
  }

  /** Returns the packages that a header such as Import-Package names. */
  public List<String> packages(String header) {
    return ManifestParser.parseDelimitedString(get(header).orElse(""), ",;").stream()
        .filter(part -> !part.contains("="))
        .toList();
  }
}
