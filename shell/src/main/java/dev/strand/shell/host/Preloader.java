package dev.strand.shell.host;

import java.net.URLConnection;
import java.time.ZoneId;
import org.apache.felix.framework.Felix;
import org.osgi.framework.FrameworkUtil;

/**
 * Initializes what Felix would otherwise stop for as it starts, in the order in which it needs
 * them. Run beside the thread that starts the first {@link Host}, it shortens that. It affects only
 * the start-up time.
 */
public final class Preloader {
  private Preloader() {}

  @SuppressWarnings({"ReturnValueIgnored", "CheckReturnValue"}) // Only the set-up is wanted.
  public static void run() {
    // It looks for services, which opens every jar of the class path.
    FrameworkUtil.getBundle(Preloader.class);
    try {
      Class.forName(Felix.class.getName());
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
    // Felix formats the JDK's version, and takes the time and the type of each entry that it reads.
    String.format("%03d", 0);
    ZoneId.systemDefault();
    URLConnection.getFileNameMap();
  }
}
