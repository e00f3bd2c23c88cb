package dev.strand.shell.host.spi;

import java.io.IOException;
import java.net.URL;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceException;
import org.osgi.framework.ServiceFactory;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleWiring;

/** Publishes providers as OSGi services, for a bundle that asks the mediator's registrar to. */
public final class Registrar {
  public static final String NAMESPACE = "osgi.serviceloader";
  public static final String EXTENDER = NAMESPACE + ".registrar";

  private Registrar() {}

  /** Registers what a started bundle's capabilities name, of the wanted services. */
  public static void register(Bundle bundle, Predicate<String> wanted) throws IOException {
    for (BundleCapability offer : bundle.adapt(BundleWiring.class).getCapabilities(NAMESPACE)) {
      Map<String, Object> properties = new HashMap<>(offer.getAttributes());
      String service = String.valueOf(properties.remove(NAMESPACE));
      properties.keySet().removeIf(key -> key.startsWith("."));
      properties.put("serviceloader.mediator", 0L);
      String only = offer.getDirectives().get("register");
      for (URL list : ServiceLists.in(bundle, service)) {
        for (String provider : ServiceLists.read(list)) {
          if (wanted.test(service) && (only == null || only.equals(provider))) {
            bundle
                .getBundleContext()
                .registerService(
                    service, new Factory(bundle, provider), FrameworkUtil.asDictionary(properties));
          }
        }
      }
    }
  }

  /** Each bundle that uses the service gets an instance of its own. */
  private record Factory(Bundle owner, String provider) implements ServiceFactory<Object> {
    @Override
    public Object getService(Bundle user, ServiceRegistration<Object> registration) {
      try {
        return owner.loadClass(provider).getConstructor().newInstance();
      } catch (ReflectiveOperationException e) {
        throw new ServiceException("cannot make " + provider, e);
      }
    }

    @Override
    public void ungetService(Bundle user, ServiceRegistration<Object> registration, Object made) {}
  }
}
