package dev.strand.shell.install;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;

/** Reads {@code file:} URLs as people and tools write them, which java.net.URI often refuses. */
final class FileUrl {
  private FileUrl() {}

  /** Returns the path that a {@code file:} URL names, and any other source as it is. */
  static String toPath(String source, boolean windows) {
    if (!source.matches("(?i)file:(/|[a-z]:[/\\\\]).*")) {
      return source;
    }
    // A plus sign, and a percent sign that starts no escape, stand for themselves.
    String escaped = source.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B");
    String path =
        URLDecoder.decode(escaped, UTF_8).replaceFirst("(?i)file:(//localhost(?=/))?", "");
    if (windows && path.matches("/*[a-zA-Z][:|]([/\\\\].*)?")) {
      return path.replaceFirst("/*(.).", "$1:");
    }
    // Both file://server/share and file:////server/share name a share.
    boolean share = windows && path.matches("(//|/{4,})[^/].*");
    return path.replaceFirst("^/*", share ? "//" : "/");
  }
}
