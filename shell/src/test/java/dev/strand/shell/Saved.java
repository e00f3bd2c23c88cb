package dev.strand.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;

/** Texts for tests, and the ways in which people save them. */
final class Saved {
  static final String FRENCH =
      "Le café de Zoë est fermé à midi.\n\nUn garçon naïf a déjà goûté la crème, près du café.\n";
  static final String RUSSIAN =
      "Утром мы пошли в старый парк.\n\nВ парке было тихо, и только ветер шумел в листьях.\n";
  static final String CHINESE = "我们今天早上去公园散步，天气很好。\n\n公园里有很多人，他们在那里唱歌和跳舞。\n";
  static final String TRADITIONAL = "我們今天早上去公園散步，天氣很好。\n\n公園裡有很多人，他們在那裡唱歌和跳舞。\n";
  static final String JAPANESE = "きょうは公園でともだちとテニスをしました。\n\nあしたも公園にいきたいとおもいます。\n";

  private Saved() {}

  static byte[] as(String encoding, String text) {
    return text.getBytes(Charset.forName(encoding));
  }

  static byte[] joined(byte[]... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    Stream.of(parts).forEach(all::writeBytes);
    return all.toByteArray();
  }

  /** Packs a text as gz, bzip2, xz, zip or tar. */
  static byte[] packed(String format, String text) throws IOException {
    byte[] content = text.getBytes(UTF_8);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    if (format.equals("zip")) {
      return zip("text", text);
    } else if (format.equals("tar")) {
      try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes)) {
        TarArchiveEntry entry = new TarArchiveEntry("text");
        entry.setSize(content.length);
        tar.putArchiveEntry(entry);
        tar.write(content);
        tar.closeArchiveEntry();
      }
    } else {
      try (OutputStream out =
          new CompressorStreamFactory().createCompressorOutputStream(format, bytes)) {
        out.write(content);
      }
    }
    return bytes.toByteArray();
  }

  static byte[] zip(String... namesAndTexts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (int i = 0; i < namesAndTexts.length; i += 2) {
        zip.putNextEntry(new ZipEntry(namesAndTexts[i]));
        zip.write(namesAndTexts[i + 1].getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  /** Returns {@code start:line:column} of each occurrence, as the JDK's strings find them. */
  static List<String> places(String text, String pattern) {
    List<String> places = new ArrayList<>();
    int done = 0;
    long start = 0;
    int line = 1;
    int column = 1;
    for (int at = text.indexOf(pattern); at >= 0; at = text.indexOf(pattern, at + 1)) {
      String gap = text.substring(done, at);
      start += gap.getBytes(UTF_8).length;
      for (int c : gap.codePoints().toArray()) {
        line += c == '\n' ? 1 : 0;
        column = c == '\n' ? 1 : column + 1;
      }
      done = at;
      places.add(start + ":" + line + ":" + column);
    }
    return places;
  }

  /** Returns the same from a command's JSON. */
  static List<String> places(JsonObject result) {
    return matches(result, "start", "line", "column");
  }

  /** Returns some fields of each match, joined by colons. */
  static List<String> matches(JsonObject result, String... fields) {
    return result.getAsJsonArray("matches").asList().stream()
        .map(
            match ->
                Stream.of(fields)
                    .map(field -> match.getAsJsonObject().get(field).getAsString())
                    .collect(Collectors.joining(":")))
        .toList();
  }
}
