package dev.strand.shell.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.strand.api.Exhibit;
import dev.strand.shell.base.ArgumentBytes;
import dev.strand.shell.base.Failure;
import dev.strand.shell.base.Feedback;
import dev.strand.shell.base.NameSuggestion;
import dev.strand.shell.base.ShellOperator;
import dev.strand.shell.base.Units;
import dev.strand.shell.base.UserPath;
import dev.strand.shell.bytes.Bytes;
import dev.strand.shell.corpus.generate.Generator;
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
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** The loaded corpora, and the rule by which a command's CORPUS argument finds its text. */
public final class Corpora {
  private static final String SAMPLE = "sample";

  private final Map<String, Corpus> loaded = new LinkedHashMap<>();
  private @Nullable Corpus sample;
  private final StandardInput standardInput;
  private final Feedback feedback;
  private final AtomicBoolean incomplete = new AtomicBoolean();
  private final InputFiles inputFiles = new InputFiles();
  private boolean keepsInput = true;
  private byte @Nullable [] bufferedInput;

  /** Once the sample has stood in for standard input, text that comes late does not replace it. */
  private boolean inputGivenUp;

  public Corpora(InputStream standardInput, Feedback feedback) {
    this.standardInput =
        standardInput instanceof StandardInput own
            ? own
            : new StandardInput(standardInput, Redirections.NONE);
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

  /** Opens several texts as one source; with none, it opens the default corpus. */
  public Source open(List<String> names, ReadOptions options) {
    if (names.contains(SAMPLE) && noneLoaded() && FileSet.exists(SAMPLE)) {
      feedback.warn("'sample' is the built-in text; for the one in this folder, write ./sample");
    }
    return source(names.isEmpty() ? List.of(chooseDefault()) : names, options, true);
  }

  /** Reads files, even where a loaded corpus has the name of one. */
  public Corpus read(List<String> paths, ReadOptions options) {
    return source(paths, options, false).whole();
  }

  /** Has standard input read as it comes and not kept, since only one command will run. */
  public void streamStandardInput() {
    keepsInput = false;
  }

  public synchronized boolean noneLoaded() {
    return loaded.isEmpty();
  }

  /** Returns true if a command that names no corpus would turn to standard input. */
  public boolean mayUseStandardInput() {
    return noneLoaded() && standardInput.offered() && !inputGivenUp;
  }

  /** Returns true if a file has been skipped as unreadable since the last call. */
  public boolean takeIncomplete() {
    return incomplete.getAndSet(false);
  }

  /** Returns the corpus loaded last, else standard input if it brings text, else the sample. */
  private String chooseDefault() {
    if (!mayUseStandardInput()) {
      return defaultName();
    } else if (bufferedInput == null) {
      Optional<String> trouble = standardInput.awaitText();
      if (trouble.isPresent()) {
        inputGivenUp = true;
        String hint =
            standardInput.used() ? "name a corpus" : "name - as the corpus to wait for it";
        feedback.warn(
            "standard input " + trouble.get() + ", so the built-in sample is used; " + hint);
        return SAMPLE;
      } else if (keepsInput) {
        ReadOptions raw = new ReadOptions().rawUnlessAsked();
        raw.waysOut = "a script keeps it, so name - as the corpus to stream it";
        bufferedInput = read(List.of("-"), raw).bytes();
      }
    }
    return "-";
  }

  private Source source(List<String> names, ReadOptions options, boolean loadedToo) {
    options.check();
    ReadingLog log = new ReadingLog(feedback, () -> incomplete.set(true));
    List<Source.Item> items = new ArrayList<>();
    boolean several = names.size() > 1;
    for (String name : names) {
      Corpus known = loadedToo ? known(name) : null;
      if (known != null) {
        options.checkAgainst(known, log);
        log.add(known.reading());
        items.add(new Source.Loaded(known));
      } else if (name.equals("-")) {
        items.add(piped(log));
      } else {
        if (loadedToo && !FileSet.exists(name) && NameSuggestion.to(name, names()).isPresent()) {
          refuseMistypedName(name);
        }
        if (!FileSet.exists(name) && ShellOperator.in(name).isPresent()) {
          // The words after it were not meant as inputs, so it is not skipped as others are.
          throw Failure.usage("cannot read '" + name + "': no such file");
        }
        several |= FileSet.isSet(name);
        for (Path path : FileSet.of(name, log)) {
          onDisk(path, several, log).ifPresent(items::add);
        }
      }
    }
    String more = names.size() == 1 ? "" : " and " + Units.count(names.size() - 1) + " more";
    String name = ArgumentBytes.shown(names.get(0)) + more;
    if (items.isEmpty()) {
      throw Failure.usage("nothing is left to read in '" + name + "'");
    }
    return new Source(name, items, several, options, log, feedback);
  }

  private Source.Item piped(ReadingLog log) {
    if (bufferedInput != null) {
      return new Source.Buffered(bufferedInput);
    } else if (standardInput.redirections().inputIsOutput()) {
      throw Failure.usage("standard input is also the output; write to another file");
    } else if (standardInput.used()) {
      log.warn("standard input has been read already; 'load -' keeps it for several commands");
    }
    return new Source.Piped(standardInput);
  }

  private void refuseMistypedName(String name) {
    if (!FileSet.isGlob(name) && !name.contains(".") && !name.contains("/")) {
      throw Failure.unknown("corpus or file", name, names());
    }
  }

  /** One of several files is skipped if it cannot be read, and any file if it is being written. */
  private Optional<Source.Item> onDisk(Path path, boolean several, ReadingLog log) {
    if (standardInput.redirections().isOutput(path)) {
      feedback.warn("'" + path + "' is skipped, since the output goes there");
      return Optional.empty();
    }
    inputFiles.add(path);
    try {
      BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
      if (!Files.isReadable(path)) {
        throw new AccessDeniedException(path.toString());
      }
      return Optional.of(new Source.OnDisk(path, file.isRegularFile() ? file.size() : -1));
    } catch (IOException e) {
      if (!several) {
        throw Failure.file("read", path, e);
      }
      log.skip(Failure.file("read", path, e));
      return Optional.empty();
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

  /** Returns the name of the corpus loaded last, or else of the sample. */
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
    inputFiles.loaded(corpus.name());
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
    names.forEach(inputFiles::dropped);
  }

  /** Returns the lines of a pattern file that are not blank. */
  public List<byte[]> patterns(String name, ReadOptions options) {
    List<byte[]> patterns = new ArrayList<>();
    for (byte[] line : get(name, options.forPatterns()).lines()) {
      if (!blank(line)) {
        patterns.add(line);
      }
    }
    // One such pattern may be intended; if all are, the file was probably exported with padding.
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

  /** Returns the text of a script. If it comes from standard input, no corpus does. */
  public String script(String path) {
    String text = text(path);
    if (path.equals("-") || standardInput.redirections().isInput(UserPath.of(path))) {
      standardInput.take();
    }
    return text;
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

  public InputFiles inputFiles() {
    return inputFiles;
  }

  /** Returns standard input, for a command that works on its bytes as they are. */
  public StandardInput standardInput() {
    return standardInput;
  }
}
