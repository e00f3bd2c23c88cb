package dev.strand.shell.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.strand.shell.base.Failure;
import dev.strand.shell.base.Feedback;
import dev.strand.shell.base.UserPath;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The loaded corpora, and the rule by which a command's CORPUS argument finds its text. */
public final class Corpora {
  private static final String SAMPLE = "sample";

  private final Map<String, Corpus> loaded = new LinkedHashMap<>();
  private @Nullable Corpus sample;
  private final InputStream standardInput;
  private final Feedback feedback;

  public Corpora(InputStream standardInput, Feedback feedback) {
    this.standardInput = standardInput;
    this.feedback = feedback;
  }

  /** Returns the whole text that a name, a path or {@code -} stands for. */
  public Corpus get(@Nullable String name, ReadOptions options) {
    Corpus known = loaded.get(name == null ? names().get(names().size() - 1) : name);
    if (known != null) {
      return known;
    } else if (name == null || name.equals(SAMPLE)) {
      if (sample == null) {
        sample = Corpus.generated(SAMPLE, Generator.english(1 << 20, 1));
      }
      return sample;
    }
    Path path = UserPath.of(name);
    feedback.progress("reading " + name, Double.NaN);
    try {
      return new Corpus(
          name, name.equals("-") ? standardInput.readAllBytes() : Files.readAllBytes(path));
    } catch (IOException e) {
      throw Failure.file("read", path, e);
    }
  }

  /** Returns the names of the sample and the loaded corpora; the last is the default. */
  public synchronized List<String> names() {
    List<String> names = new ArrayList<>(loaded.keySet());
    if (!loaded.containsKey(SAMPLE)) {
      names.add(0, SAMPLE);
    }
    return names;
  }

  /** Keeps a corpus under its name, in place of any other, and makes it the default. */
  public synchronized void add(Corpus corpus) {
    loaded.remove(corpus.name());
    loaded.put(corpus.name(), corpus);
  }

  /** Returns the lines of a pattern file that are not blank. */
  public List<byte[]> patterns(String name, ReadOptions options) {
    return Stream.of(get(name, options).lines()).filter(line -> line.length > 0).toList();
  }

  /** Returns a small text file of the user's, such as a script or a list of cases. */
  public String text(String name) {
    return new String(get(name, new ReadOptions()).bytes(), UTF_8);
  }

  /** Returns standard input, for a command that works on its bytes as they are. */
  public InputStream standardInput() {
    return standardInput;
  }
}
