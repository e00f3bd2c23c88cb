package dev.strand.shell.command.corpora;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.strand.api.Alphabet;
import dev.strand.shell.base.AtomicFile;
import dev.strand.shell.base.Failure;
import dev.strand.shell.base.Units;
import dev.strand.shell.bytes.HeapCheck;
import dev.strand.shell.cli.Action;
import dev.strand.shell.cli.Parser;
import dev.strand.shell.corpus.Corpus;
import dev.strand.shell.corpus.generate.Generator;
import dev.strand.shell.result.Column;
import dev.strand.shell.result.Result;
import dev.strand.shell.session.Session;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Make up a corpus, which becomes the default. A seed always gives the same text.",
    footer = {
      "generate english-like --size 4M",
      "generate dna --size 16M --seed 7 --as genome",
      "generate random --alphabet ab",
      "generate periodic --unit aaab --size 1M -o worst.txt"
    })
public final class GenerateCommand implements Action {
  private static final Map<String, Alphabet> ALPHABETS =
      Map.of(
          "binary", Alphabet.BINARY,
          "dna", Alphabet.DNA,
          "protein", Alphabet.PROTEIN,
          "ascii", Alphabet.ASCII,
          "bytes", Alphabet.BYTES);

  enum Kind {
    ENGLISH_LIKE,
    DNA,
    PROTEIN,
    RANDOM,
    PERIODIC,
    FIBONACCI
  }

  /** Takes "english" too. */
  static final class KindWord implements ITypeConverter<Kind> {
    @Override
    public Kind convert(String word) {
      for (Kind kind : Kind.values()) {
        if (Column.word(kind).equalsIgnoreCase(word.equals("english") ? "english-like" : word)) {
          return kind;
        }
      }
      throw Failure.unknown("kind", word, Parser.words(Kind.class));
    }
  }

  @Parameters(
      paramLabel = "KIND",
      converter = KindWord.class,
      description = "english-like, dna, protein, random, periodic or fibonacci.")
  private Kind kind;

  @Option(
      names = "--size",
      paramLabel = "SIZE",
      converter = Parser.Size.class,
      description = "Its bytes; 1M by default.")
  private long size = 1 << 20;

  @Option(names = "--seed", paramLabel = "N", description = "Picks the text; 1 by default.")
  private long seed = 1;

  @Option(
      names = "--alphabet",
      paramLabel = "SYMBOLS",
      description =
          "For random and periodic: the characters, or binary, dna, protein, ascii or bytes;"
              + " a to z by default.")
  private @Nullable String alphabet;

  @Option(
      names = "--period",
      paramLabel = "N",
      description = "For periodic: repeat so many random symbols; 8 by default.")
  private @Nullable Integer period;

  @Option(names = "--unit", paramLabel = "TEXT", description = "For periodic: repeat this text.")
  private @Nullable String unit;

  @Option(names = "--as", paramLabel = "NAME", description = "Its name; by default the kind.")
  private @Nullable String name;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write it to this file too.")
  private @Nullable Path output;

  @Override
  public Result run(Session session) {
    if (alphabet != null && kind != Kind.RANDOM && kind != Kind.PERIODIC) {
      throw Failure.usage("--alphabet is for the kinds random and periodic");
    } else if ((unit != null || period != null) && kind != Kind.PERIODIC) {
      throw Failure.usage("--unit and --period are for the kind periodic");
    } else if (unit != null && (period != null || alphabet != null)) {
      throw Failure.usage("--unit gives the text to repeat; leave out --period and --alphabet");
    }
    HeapCheck.require("a text of " + Units.size((double) size), size, "give a smaller --size");
    session.expectSearches();
    session.feedback().progress("generating", Double.NaN);
    byte[] text = text((int) size);
    Failure.throwIfCancelled();
    if (output != null) {
      AtomicFile.write(output, out -> out.write(text));
    }
    return CorpusAdded.in(
        session, Corpus.generated(name != null ? name : Column.word(kind), text), "generated");
  }

  private byte[] text(int length) {
    return switch (kind) {
      case ENGLISH_LIKE -> Generator.english(length, seed);
      case DNA -> Generator.random(length, symbols(Alphabet.DNA), seed);
      case PROTEIN -> Generator.random(length, symbols(Alphabet.PROTEIN), seed);
      case RANDOM -> Generator.random(length, symbols(), seed);
      case PERIODIC -> Generator.periodic(length, unit(length));
      case FIBONACCI -> Generator.fibonacci(length);
    };
  }

  private byte[] unit(int length) {
    int count = period != null ? period : 8;
    if ("".equals(unit) || count < 1) {
      throw Failure.usage("a period has at least one symbol");
    } else if (unit != null) {
      return unit.getBytes(UTF_8);
    }
    List<byte[]> symbols = symbols();
    long widest = symbols.stream().mapToInt(symbol -> symbol.length).max().orElseThrow();
    return Generator.random((int) Math.min(count * widest, length + widest), symbols, seed);
  }

  private List<byte[]> symbols() {
    String typed = alphabet != null ? alphabet : "abcdefghijklmnopqrstuvwxyz";
    if (typed.isEmpty()) {
      throw Failure.usage("the alphabet is empty; give its characters, like --alphabet ab");
    }
    Alphabet named = ALPHABETS.get(typed);
    return named != null
        ? symbols(named)
        : typed
            .codePoints()
            .distinct()
            .mapToObj(c -> Character.toString(c).getBytes(UTF_8))
            .toList();
  }

  private static List<byte[]> symbols(Alphabet alphabet) {
    return IntStream.range(0, alphabet.radix())
        .mapToObj(index -> new byte[] {(byte) alphabet.toChar(index)})
        .toList();
  }
}
