package dev.strand.shell.host;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Dictionary;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** The Declarative Services runtime, which starts with the first bundle that needs it. */
final class Components {
  static final String HEADER = "Service-Component";

  private static final String RUNTIME =
      "org.osgi.service.component.runtime.ServiceComponentRuntime";

  /** The value of ComponentConfigurationDTO.UNSATISFIED_CONFIGURATION. */
  private static final int UNCONFIGURED = 1;

  private final BundleContext context;
  private final Path folder;
  private boolean started;

  Components(BundleContext context, Path folder) {
    this.context = context;
    this.folder = folder;
  }

  void startFor(Bundle bundle) throws BundleException {
    if (started || !needsRuntime(bundle.getHeaders(""))) {
      return;
    }
    List<Bundle> parts = new ArrayList<>();
    for (Path jar : BundleSet.jarsIn(folder)) {
      parts.add(context.installBundle("reference:" + jar.toUri()));
    }
    for (Bundle part : parts) {
      part.start();
    }
    started = true;
  }

  /** Its packages count too, or a bundle could use them only after another had needed them. */
  private static boolean needsRuntime(Dictionary<String, String> headers) {
    String needs =
        headers.get(Constants.IMPORT_PACKAGE) + "," + headers.get(Constants.REQUIRE_CAPABILITY);
    return headers.get(HEADER) != null
        || needs.contains("osgi.component")
        || needs.contains("osgi.service.component")
        || needs.contains("osgi.util.promise")
        || needs.contains("osgi.util.function");
  }

  /** Says why a bundle's components do not run. SCR's types are not on the shell's class path. */
  List<String> troubles(Bundle bundle) {
    List<String> troubles = new ArrayList<>();
    try {
      ServiceReference<?>[] runtimes = context.getAllServiceReferences(RUNTIME, null);
      if (runtimes == null || bundle.getHeaders("").get(HEADER) == null) {
        return troubles;
      }
      Object runtime = context.getService(runtimes[0]);
      Class<?> type = runtimes[0].getBundle().loadClass(RUNTIME);
      Collection<?> descriptions =
          (Collection<?>)
              type.getMethod("getComponentDescriptionDTOs", Bundle[].class)
                  .invoke(runtime, (Object) new Bundle[] {bundle});
      if (descriptions.isEmpty()) {
        troubles.add("its " + HEADER + " header leads to no valid component description");
      }
      for (Object description : descriptions) {
        Collection<?> configurations =
            (Collection<?>)
                type.getMethod("getComponentConfigurationDTOs", description.getClass())
                    .invoke(runtime, description);
        String component = "its component " + field(description, "name");
        if (configurations.isEmpty()) {
          troubles.add(component + " is disabled, or waits for a configuration");
        }
        for (Object configuration : configurations) {
          trouble(configuration).ifPresent(what -> troubles.add(component + " " + what));
        }
      }
    } catch (ReflectiveOperationException | InvalidSyntaxException e) {
      troubles.add("the Declarative Services runtime does not answer: " + e);
    }
    return troubles;
  }

  private static Optional<String> trouble(Object configuration)
      throws ReflectiveOperationException {
    if (field(configuration, "failure") instanceof String trace) {
      List<String> causes = trace.lines().filter(line -> !line.startsWith("\t")).toList();
      return Optional.of(
          "failed to activate: " + causes.get(causes.size() - 1).replace("Caused by: ", ""));
    }
    if (field(configuration, "unsatisfiedReferences") instanceof Object[] unmet
        && unmet.length > 0) {
      Object name = field(unmet[0], "name");
      for (Object reference : (Object[]) field(field(configuration, "description"), "references")) {
        if (field(reference, "name").equals(name)) {
          return Optional.of(
              "waits for a service that no bundle provides: "
                  + field(reference, "interfaceName")
                  + (field(reference, "target") instanceof String target ? " " + target : ""));
        }
      }
    }
    return field(configuration, "state").equals(UNCONFIGURED)
        ? Optional.of("waits for a configuration")
        : Optional.empty();
  }

  /** A field that is null reads as false, which no caller takes for a value. */
  private static Object field(Object dto, String name) throws ReflectiveOperationException {
    return Objects.requireNonNullElse(dto.getClass().getField(name).get(dto), false);
  }
}
