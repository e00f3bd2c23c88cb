package dev.strand.shell.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.strand.api.Exhibit;
import dev.strand.shell.base.Failure;
import dev.strand.shell.base.Feedback;
import dev.strand.shell.base.Nearest;
import dev.strand.shell.base.Units;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
    return open(name, options).whole();
  }

  /** Finds the text that a name, a path or {@code -} stands for, and reads none of it yet. */
  public Source open(@Nullable String name, ReadOptions options) {
    return open(name == null ? List.of() : List.of(name), options);
  }

  /** Like the other, for several texts in a row; with none, it is the default corpus. */
  public Source open(List<String> names, ReadOptions options) {
    return source(names.isEmpty() ? List.of(defaultName()) : names, options, true);
  }

  /** Reads files, even where a loaded corpus has the name of one. */
  public Corpus read(List<String> paths, ReadOptions options) {
    return source(paths, options, false).whole();
  }

  private Source source(List<String> names, ReadOptions options, boolean loadedToo) {
    options.check();
    Findings findings = new Findings(feedback);
    List<Source.Item> items = new ArrayList<>();
    boolean several = names.size() > 1;
    for (String name : names) {
      Corpus known = loadedToo ? known(name) : null;
      if (known != null) {
        options.checkAgainst(known, findings);
        findings.add(known.reading());
        items.add(new Source.Loaded(known));
      } else if (name.equals("-")) {
        items.add(new Source.StandardInput(standardInput));
      } else {
        if (loadedToo && !FileSet.exists(name) && Nearest.to(name, names()).isPresent()) {
          refuseMistypedName(name);
        }
        several |= FileSet.isSet(name);
        for (Path path : FileSet.of(name, findings)) {
          items.add(onDisk(path));
        }
      }
    }
    String more = names.size() == 1 ? "" : " and " + Units.count(names.size() - 1) + " more";
    return new Source(names.get(0) + more, items, several, options, findings, feedback);
  }

  private void refuseMistypedName(String name) {
    if (!FileSet.isGlob(name) && !name.contains(".") && !name.contains("/")) {
      throw Failure.unknown("corpus or file", name, names());
    }
  }

  private static Source.OnDisk onDisk(Path path) {
    try {
      BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
      if (!Files.isReadable(path)) {
        throw new AccessDeniedException(path.toString());
      }
      return new Source.OnDisk(path, file.isRegularFile() ? file.size() : -1);
    } catch (IOException e) {
      throw Failure.file("read", path, e);
    }
  }

  private synchronized @Nullable Corpus known(String name) {
    if (loaded.containsKey(name) || !name.equals(SAMPLE)) {
      return loaded.get(name);
    } else if (sample == null) {
      sample = Corpus.generated(SAMPLE, Generator.english(1 << 20, 1));
    }
    return sample;
  }

  /** Returns the names of the sample and the loaded corpora; the last is the default. */
  public synchronized List<String> names() {
    List<String> names = new ArrayList<>(loaded.keySet());
    if (!loaded.containsKey(SAMPLE)) {
      names.add(0, SAMPLE);
    }
    return names;
  }

  /** Returns the name of the corpus that a command takes when it is given none. */
  public String defaultName() {
    List<String> names = names();
    return names.get(names.size() - 1);
  }

  /**
   * Keeps a corpus under its name, and makes it the default.
   *
   * @return true if it took the place of another
   */
  public synchronized boolean add(Corpus corpus) {
    if (corpus.name().isBlank() || corpus.name().startsWith("-")) {
      throw Failure.usage(
          "a corpus cannot be called '" + corpus.name() + "'; give it another name with --as");
    }
    boolean replaced = loaded.remove(corpus.name()) != null;
    loaded.put(corpus.name(), corpus);
    return replaced;
  }

  /** Forgets all of these corpora, or none if one is unknown. */
  public synchronized void drop(List<String> names) {
    for (String name : names) {
      if (!loaded.containsKey(name)) {
        throw name.equals(SAMPLE)
            ? Failure.usage("the sample is built in, and cannot be dropped")
            : Failure.unknown("corpus", name, loaded.keySet());
      }
    }
    names.forEach(loaded::remove);
  }

  /** Returns the lines of a pattern file that are not blank. */
  public List<byte[]> patterns(String name, ReadOptions options) {
    List<byte[]> patterns = new ArrayList<>();
    for (byte[] line : get(name, options.forPatterns()).lines()) {
      if (!blank(line)) {
        patterns.add(line);
      }
    }
    // One such pattern may be meant, but all of them are a padded export.
    if (patterns.size() > 1
        && patterns.stream().allMatch(line -> blank(line[0]) != blank(line[line.length - 1]))) {
      feedback.warn(
          "each pattern in '" + name + "' has a space at one end, which is searched for too");
    }
    return patterns;
  }

  private static boolean blank(byte[] line) {
    for (byte symbol : line) {
      if (!blank(symbol)) {
        return false;
      }
    }
    return true;
  }

  private static boolean blank(byte symbol) {
    return symbol == ' ' || symbol == '\t';
  }

  /** Returns a small text file of the user's, such as a script, however it was saved. */
  public String text(String path) {
    if (!path.equals("-") && FileSet.isSet(path)) {
      throw Failure.usage("'" + path + "' is a folder or a glob; name one file");
    }
    ReadOptions options = new ReadOptions();
    options.advice = "save it as UTF-8";
    options.waysOut = "see whether that is the file you meant";
    byte[] bytes = read(List.of(path), options).bytes();
    int fault = Bytes.textEnd(bytes, 0, bytes.length);
    if (fault < bytes.length) {
      throw Failure.usage(
          String.format(
              "'%s' is not text in any encoding that can be told: line %d has %s; %s",
              path,
              Bytes.count(bytes, 0, fault, '\n') + 1,
              Exhibit.label(bytes[fault]),
              options.advice));
    }
    return new String(bytes, UTF_8);
  }

  /** Returns standard input, for a command that works on its bytes as they are. */
  public InputStream standardInput() {
    return standardInput;
  }
}
