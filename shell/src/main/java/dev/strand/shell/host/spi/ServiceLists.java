package dev.strand.shell.host.spi;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import org.osgi.framework.Bundle;

/** The files in which a jar names its classes for {@link java.util.ServiceLoader}. */
public final class ServiceLists {
  public static final String FOLDER = "META-INF/services/";

  private ServiceLists() {}

  /** Returns a service's lists on the bundle's own class path. */
  public static List<URL> in(Bundle bundle, String service) throws IOException {
    Enumeration<URL> lists = bundle.getResources(FOLDER + service);
    return lists == null ? List.of() : Collections.list(lists);
  }

  public static List<String> read(URL list) throws IOException {
    try (InputStream in = list.openStream()) {
      return parse(in.readAllBytes());
    }
  }

  /** Returns the class names in a list. */
  public static List<String> parse(byte[] list) {
    return new String(list, UTF_8)
        .lines()
        .map(line -> line.split("#", 2)[0].strip())
        .filter(line -> !line.isEmpty())
        .toList();
  }
}
