package dev.strand.repl;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.strand.api.Algorithm;
import dev.strand.shell.base.Failure;
import dev.strand.shell.corpus.Corpora;
import dev.strand.shell.corpus.Corpus;
import dev.strand.shell.corpus.ReadOptions;
import dev.strand.shell.family.Families;
import dev.strand.shell.host.Provider;
import dev.strand.shell.session.Session;
import dev.strand.shell.snippet.Workbench;
import java.util.List;
import java.util.stream.Stream;

/**
 * The live session. Snippets have these methods imported, and each call sees the session as it is
 * then, so it follows {@code load} and {@code install}.
 */
public final class Strand {
  private Strand() {}

  /** Returns the corpus that commands use when none is named. */
  public static Text corpus() {
    return new Text(session().corpora().get(null, new ReadOptions()));
  }

  /** Returns a loaded corpus, or else reads the file of that name as commands do. */
  public static Text corpus(String name) {
    return new Text(session().corpora().get(name, new ReadOptions()));
  }

  /** Returns the sample and the loaded corpora. */
  public static List<Text> corpora() {
    Corpora corpora = session().corpora();
    return corpora.names().stream().map(n -> new Text(corpora.get(n, new ReadOptions()))).toList();
  }

  /** Keeps a copy of the bytes as a corpus, and makes it the default. */
  public static Text addCorpus(String name, byte[] bytes) {
    Corpus corpus = new Corpus(name, bytes.clone());
    session().corpora().add(corpus);
    return new Text(corpus);
  }

  /** Keeps the text as a corpus, and makes it the default. */
  public static Text addCorpus(String name, String text) {
    return addCorpus(name, utf8(text));
  }

  /** Returns the running algorithms of all families. */
  public static List<Algorithm> algorithms() {
    return algorithms(Algorithm.class);
  }

  /** Returns the running algorithms of one family, such as {@code SearchAlgorithm.class}. */
  public static <A extends Algorithm> List<A> algorithms(Class<A> family) {
    return session().algorithms().all().stream()
        .filter(provider -> !provider.shadowed())
        .map(Provider::algorithm)
        .filter(family::isInstance)
        .map(family::cast)
        .toList();
  }

  /** Returns the algorithm called {@code name} or {@code name@bundle}. */
  public static Algorithm algorithm(String name) {
    return session().algorithms().named(name).algorithm();
  }

  /** Returns that algorithm as one of its family. */
  public static <A extends Algorithm> A algorithm(String name, Class<A> family) {
    Algorithm algorithm = algorithm(name);
    if (!family.isInstance(algorithm)) {
      String actual = Families.of(algorithm).type().getSimpleName();
      throw Failure.usage(
          "'" + name + "' implements " + actual + ", not " + family.getSimpleName());
    }
    return family.cast(algorithm);
  }

  /**
   * Runs a command and returns its result without showing it.
   *
   * @param line the command, as at the prompt
   * @param words further arguments, each one word whatever spaces or quotes it holds
   */
  public static Reply command(String line, Object... words) {
    return Workbench.ofCaller()
        .call(line, Stream.of(words).map(String::valueOf).toList(), Reply::of);
  }

  /** Returns the result of the latest command that did not end in an error. */
  public static Reply last() {
    return Reply.of(
        session().last().orElseThrow(() -> Failure.usage("no command has given a result yet")));
  }

  /** Returns the arguments of the running script. */
  public static List<String> args() {
    return Workbench.ofCaller().arguments();
  }

  /** Encodes text, since algorithms work on bytes. */
  public static byte[] utf8(String text) {
    return text.getBytes(UTF_8);
  }

  /** Decodes bytes. */
  public static String utf8(byte[] bytes) {
    return new String(bytes, UTF_8);
  }

  private static Session session() {
    return Workbench.ofCaller().session();
  }
}
