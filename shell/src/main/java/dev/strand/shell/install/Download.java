package dev.strand.shell.install;

import dev.strand.shell.base.Failure;
import dev.strand.shell.base.Feedback;
import dev.strand.shell.base.Units;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import javax.net.ssl.SSLException;

/** Fetches a file over https. */
final class Download {
  private static final int PATIENCE_MILLIS = 30_000;
  private static final long LARGEST = 256L << 20;

  private Download() {}

  /** Returns the file, in {@code folder} and under the name that the address ends in. */
  static Path fetch(String address, Path folder, Feedback feedback) {
    URI uri = parse(address);
    String name = uri.getPath().replaceFirst(".*/", "").replaceAll("[^\\w.-]", "_");
    Path file = folder.resolve(name.matches(".*\\.(jar|java)") ? name : name + "download.jar");
    try {
      // It follows redirects, though never from https to http, and honours the JVM's proxy
      // settings.
      HttpURLConnection connection = (HttpURLConnection) uri.toURL().openConnection();
      connection.setConnectTimeout(PATIENCE_MILLIS);
      connection.setReadTimeout(PATIENCE_MILLIS);
      if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
        throw new IOException("the server answered with status " + connection.getResponseCode());
      }
      long length = connection.getContentLengthLong();
      try (InputStream in = connection.getInputStream();
          OutputStream out = Files.newOutputStream(file)) {
        byte[] buffer = new byte[1 << 16];
        long done = 0;
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
          Failure.throwIfCancelled();
          out.write(buffer, 0, count);
          done += count;
          if (Math.max(done, length) > LARGEST) {
            throw new IOException("it is larger than " + Units.size((double) LARGEST));
          }
          feedback.progress("fetching " + name, length > 0 ? (double) done / length : Double.NaN);
        }
        if (done < length) {
          throw new IOException("the connection closed after " + done + " of " + length + " bytes");
        }
      }
      return file;
    } catch (UnknownHostException e) {
      throw Failure.usage("cannot fetch " + address + ": no host " + uri.getHost(), e);
    } catch (SSLException e) {
      throw Failure.usage(
          "cannot fetch " + address + ": no trusted connection: " + e.getMessage(), e);
    } catch (IOException | IllegalArgumentException e) {
      throw Failure.usage("cannot fetch " + address + ": " + e.getMessage(), e);
    }
  }

  private static URI parse(String address) {
    try {
      URI uri = new URI(address);
      if (uri.getHost() == null) {
        throw new URISyntaxException(address, "it names no host");
      }
      boolean local = uri.getHost().matches("localhost|127(\\.\\d+){3}|\\[::1]");
      String scheme = uri.getScheme().toLowerCase(Locale.ROOT);
      if (!scheme.equals("https") && !(local && scheme.equals("http"))) {
        throw Failure.usage("code is fetched over https only, not from " + address);
      }
      return uri;
    } catch (URISyntaxException e) {
      throw Failure.usage("'" + address + "' is not a URL: " + e.getReason(), e);
    }
  }
}
