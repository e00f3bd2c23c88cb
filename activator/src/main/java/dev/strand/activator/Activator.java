package dev.strand.activator;

import dev.strand.api.Algorithm;
import java.util.Hashtable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleWiring;

/**
 * Registers the classes that a bundle lists in {@code META-INF/services/dev.strand.api.Algorithm},
 * each under its family's interface. The same list serves {@link ServiceLoader} outside OSGi.
 */
public class Activator implements BundleActivator {
  @Override
  @SuppressWarnings("JdkObsolete") // OSGi takes service properties as a Dictionary.
  public void start(BundleContext context) {
    ClassLoader loader = context.getBundle().adapt(BundleWiring.class).getClassLoader();
    for (Algorithm listed : ServiceLoader.load(Algorithm.class, loader)) {
      // The loader also sees the lists on the host's class path.
      if (listed.getClass().getClassLoader() != loader) {
        continue;
      }
      Algorithm algorithm = connect(listed, context);
      Hashtable<String, Object> properties = new Hashtable<>();
      properties.put(Constants.SERVICE_RANKING, algorithm.ranking());
      properties.put("name", algorithm.name());
      Set<String> families = new LinkedHashSet<>();
      collectFamilies(algorithm.getClass(), families);
      context.registerService(families.toArray(new String[0]), algorithm, properties);
    }
  }

  /** The framework unregisters a stopped bundle's services by itself. */
  @Override
  public void stop(BundleContext context) {}

  /** Returns what to register for a listed algorithm; overridden where one uses other services. */
  protected Algorithm connect(Algorithm listed, BundleContext context) {
    return listed;
  }

  /** A family is an interface of the API that extends {@link Algorithm} directly. */
  private static void collectFamilies(Class<?> type, Set<String> families) {
    List<Class<?>> parents = List.of(type.getInterfaces());
    if (type.getPackageName().equals(Algorithm.class.getPackageName())
        && parents.contains(Algorithm.class)) {
      families.add(type.getName());
    }
    for (Class<?> parent : parents) {
      collectFamilies(parent, families);
    }
    if (type.getSuperclass() != null) {
      collectFamilies(type.getSuperclass(), families);
    }
  }
}
