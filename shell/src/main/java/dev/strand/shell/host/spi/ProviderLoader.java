package dev.strand.shell.host.spi;

import java.io.IOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleReference;

/** Shows a {@link java.util.ServiceLoader} the lists and providers of one service in bundles. */
final class ProviderLoader extends ClassLoader {
  private final Class<?> service;
  private final List<Bundle> bundles;
  private final Map<String, Bundle> owners = new HashMap<>();

  /** The JDK's providers are found through the parent, as are those of a caller's own loader. */
  ProviderLoader(Class<?> service, List<Bundle> bundles, @Nullable ClassLoader given) {
    super(given == null || given instanceof BundleReference ? getSystemClassLoader() : given);
    this.service = service;
    this.bundles = bundles;
  }

  @Override
  public Enumeration<URL> getResources(String name) throws IOException {
    if (!name.equals(ServiceLists.FOLDER + service.getName())) {
      return super.getResources(name);
    }
    List<URL> lists = new ArrayList<>();
    for (Bundle bundle : bundles) {
      for (URL list : ServiceLists.in(bundle, service.getName())) {
        List<String> providers = ServiceLists.read(list);
        // A bundle that does not resolve, or has another copy of the service's type, is left out.
        if (fits(bundle, service.getName()) || providers.stream().anyMatch(p -> fits(bundle, p))) {
          lists.add(list);
          providers.forEach(provider -> owners.putIfAbsent(provider, bundle));
        }
      }
    }
    // The shell's own libraries are not for bundles to see.
    List<String> hidden =
        Collections.list(getSystemResources(name)).stream().map(URL::toString).toList();
    getParent().resources(name).filter(url -> !hidden.contains(url.toString())).forEach(lists::add);
    return Collections.enumeration(lists);
  }

  private boolean fits(Bundle bundle, String className) {
    return find(bundle, className).filter(service::isAssignableFrom).isPresent();
  }

  private static Optional<Class<?>> find(Bundle bundle, String className) {
    try {
      return Optional.of(bundle.loadClass(className));
    } catch (ClassNotFoundException | LinkageError absent) {
      return Optional.empty();
    }
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    Bundle owner = owners.get(name);
    return owner == null ? super.loadClass(name, resolve) : owner.loadClass(name);
  }
}
