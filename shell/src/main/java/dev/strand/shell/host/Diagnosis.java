package dev.strand.shell.host;

import dev.strand.shell.host.spi.Registrar;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Enumeration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;

/** Says in plain words why a bundle does not serve. */
public final class Diagnosis {
  /** A class file's major version is its Java release plus this. */
  private static final int CLASS_VERSION_OFFSET = 44;

  private static final String PACKAGE = BundleRevision.PACKAGE_NAMESPACE;

  private Diagnosis() {}

  /** Explains a class file that this JVM is too old for, given its first eight bytes or more. */
  public static Optional<String> tooNew(byte[] classFile) {
    int release =
        classFile.length < 8 ? 0 : ByteBuffer.wrap(classFile).getChar(6) - CLASS_VERSION_OFFSET;
    return release > Runtime.version().feature()
        ? Optional.of(needsJava(Integer.toString(release)))
        : Optional.empty();
  }

  static Optional<String> tooNew(Bundle bundle) {
    Enumeration<URL> classes = bundle.findEntries("/", "*.class", true);
    while (classes != null && classes.hasMoreElements()) {
      URL entry = classes.nextElement();
      try (InputStream in = entry.openStream()) {
        Optional<String> reason = tooNew(in.readNBytes(8));
        if (reason.isPresent() && !entry.getPath().matches("/META-INF/.*|/module-info.class")) {
          return reason;
        }
      } catch (IOException e) {
        return Optional.of("cannot read " + entry.getPath() + ": " + e.getMessage());
      }
    }
    return Optional.empty();
  }

  private static String needsJava(String release) {
    int running = Runtime.version().feature();
    return ("its classes are for a newer Java: it needs Java %s, and this is Java %d; compile it"
            + " with --release %d, or set JAVA_HOME to a newer JDK")
        .formatted(release, running, running);
  }

  /** Returns each requirement that nothing meets, else what the resolver said. */
  static String unresolved(Bundle bundle, Bundle system, Throwable thrown) {
    FrameworkWiring wiring = system.adapt(FrameworkWiring.class);
    Set<String> reasons = new LinkedHashSet<>();
    List<String> missing = new ArrayList<>();
    for (BundleRequirement need :
        bundle.adapt(BundleRevision.class).getDeclaredRequirements(null)) {
      Map<String, String> directives = need.getDirectives();
      if (!directives.getOrDefault("resolution", "mandatory").equals("mandatory")
          || !directives.getOrDefault("effective", "resolve").equals("resolve")) {
        continue;
      }
      String filter = directives.getOrDefault("filter", "");
      String wanted = first("\\(" + Pattern.quote(need.getNamespace()) + "=([^)]*)", filter);
      Collection<BundleCapability> providers = wiring.findProviders(need);
      if (!providers.isEmpty()) {
        if (providers.stream()
            .allMatch(each -> blocked(each.getRevision().getBundle(), bundle, wiring))) {
          String name = providers.iterator().next().getRevision().getSymbolicName();
          reasons.add(
              "it needs the bundle " + Headers.shortName(name) + ", which does not resolve");
        }
      } else if (need.getNamespace().equals(PACKAGE)) {
        List<String> versions = exportedVersions(system, wanted);
        if (versions.isEmpty()) {
          missing.add(wanted);
        } else {
          reasons.add(wrongVersion(wanted, range(filter), String.join(" and ", versions)));
        }
      } else if (need.getNamespace().equals("osgi.ee")) {
        reasons.add(needsJava(first("version>?=([\\d.]+?)(?:\\.0)*\\)", filter)));
      } else if (need.getNamespace().equals(BundleRevision.BUNDLE_NAMESPACE)) {
        reasons.add("it needs the bundle " + wanted + range(filter) + "; install that with it");
      } else if (need.getNamespace().equals(Registrar.NAMESPACE)) {
        reasons.add("it needs a provider of " + wanted + "; install a jar that has one with it");
      } else {
        reasons.add("it needs the capability " + need.getNamespace() + " " + filter);
      }
    }
    if (!missing.isEmpty()) {
      reasons.add(
          (missing.size() == 1 ? "it needs the package " : "it needs the packages ")
              + String.join(", ", missing)
              + ", which no bundle exports; install the missing library with it");
    }
    return reasons.isEmpty() ? String.valueOf(thrown.getMessage()) : String.join("; ", reasons);
  }

  private static boolean blocked(Bundle provider, Bundle asking, FrameworkWiring wiring) {
    return !provider.equals(asking) && !wiring.resolveBundles(List.of(provider));
  }

  private static String wrongVersion(String name, String range, String present) {
    return name.equals(Services.API)
        ? "it was built for another version of the API: it needs %s%s, and this Strand has %s;"
                .formatted(name, range, present)
            + " rebuild it against that"
        : "it needs the package %s%s, but only %s is installed".formatted(name, range, present);
  }

  private static List<String> exportedVersions(Bundle system, String name) {
    return Stream.of(system.getBundleContext().getBundles())
        .flatMap(each -> each.adapt(BundleRevision.class).getDeclaredCapabilities(PACKAGE).stream())
        .map(BundleCapability::getAttributes)
        .filter(attributes -> name.equals(attributes.get(PACKAGE)))
        .map(attributes -> String.valueOf(attributes.get("version")))
        .distinct()
        .toList();
  }

  private static String range(String filter) {
    String from = first("(?<!!)\\((?:bundle-)?version>=([^)]*)", filter);
    String below = first("!\\((?:bundle-)?version>=([^)]*)", filter);
    String upTo = first("(?<!!)\\((?:bundle-)?version<=([^)]*)", filter);
    return (from.isEmpty() ? "" : " from version " + from)
        + (below.isEmpty() ? "" : " to below " + below)
        + (upTo.isEmpty() ? "" : " to " + upTo);
  }

  /** Explains what a bundle's own code threw as it started. */
  static String failedStart(Bundle bundle, Throwable thrown) {
    Throwable cause = thrown;
    while (cause.getCause() != null
        && (cause instanceof BundleException
            || cause instanceof InvocationTargetException
            || cause instanceof ExceptionInInitializerError
            || cause instanceof ServiceConfigurationError)) {
      cause = cause.getCause();
    }
    String activator = bundle.getHeaders("").get(Constants.BUNDLE_ACTIVATOR);
    String who = activator == null ? "making its algorithms" : "its activator " + activator;
    String message = String.valueOf(cause.getMessage());
    if (cause instanceof UnsupportedClassVersionError) {
      return tooNew(bundle).orElse(message);
    } else if (cause instanceof NoClassDefFoundError || cause instanceof ClassNotFoundException) {
      return "%s failed: the class %s is neither in the bundle nor in a package that it imports"
          .formatted(who, message.replaceFirst(" not found by .*", "").replace('/', '.'));
    } else if (cause instanceof LinkageError && message.contains(Services.API)) {
      return "it was built for another version of the API than "
          + Services.API_VERSION
          + ": "
          + cause;
    }
    return who + " failed: " + (cause instanceof InstantiationException ? message : thrown(cause));
  }

  /** Returns an exception with the place that it came from, outside the JDK. */
  public static String thrown(Throwable thrown) {
    for (StackTraceElement frame : thrown.getStackTrace()) {
      if (frame.getModuleName() == null && frame.getFileName() != null) {
        return thrown + " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")";
      }
    }
    return thrown.toString();
  }

  private static String first(String regex, String text) {
    Matcher found = Pattern.compile(regex).matcher(text);
    return found.find() ? found.group(1) : "";
  }
}
