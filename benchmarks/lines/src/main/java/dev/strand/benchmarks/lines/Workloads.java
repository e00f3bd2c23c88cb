package dev.strand.benchmarks.lines;

import static java.util.stream.Collectors.toCollection;

import com.hankcs.algorithm.AhoCorasickDoubleArrayTrie;
import dev.strand.text.Option;
import dev.strand.text.Searcher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The benchmark's inputs, made from the files in the corpus folder. */
record Workloads(Path corpora) {
  private static final int WORDS = 10_000;
  private static final Pattern LONG_WORD = Pattern.compile("[\\p{L}']{5,}");

  /** Against {@code String.contains}: a rare, a common and an absent pattern, and other scripts. */
  List<Workload> literals() throws IOException {
    return List.of(
        literal("sherlock.txt", "Sherlock Holmes"),
        literal("sherlock.txt", "the"),
        literal("sherlock.txt", "Moriarty"),
        literal("ru.txt", "Шерлок Холмс"),
        literal("ru.txt", "что"),
        literal("zh.txt", "夏洛克"));
  }

  /** Against {@code java.util.regex}. */
  List<Workload> regexes() throws IOException {
    return List.of(
        regex("sherlock.txt", "[a-z]+ing [a-z]+"),
        regex("sherlock.txt", "Holmes|Watson|Lestrade"),
        regex("sherlock.txt", "[0-9]+"),
        regex("ru.txt", "[а-я]+ать [а-я]+"));
  }

  /** Against hankcs. The English words are a dictionary's, and the Russian ones the text's own. */
  List<Workload> wordSets() throws IOException {
    return Stream.concat(wordSet("sherlock.txt", "words.txt"), wordSet("ru.txt", "ru.txt"))
        .toList();
  }

  private Workload literal(String book, String pattern) throws IOException {
    return new Workload(
        book + ", " + pattern,
        lines(book),
        Pass.isFoundIn(Searcher.literal(pattern)),
        Pass.contains(pattern));
  }

  private Workload regex(String book, String regex) throws IOException {
    return new Workload(
        book + ", " + regex,
        lines(book),
        Pass.isFoundIn(Searcher.regex(regex)),
        Pass.find(Pattern.compile(regex)));
  }

  private Stream<Workload> wordSet(String book, String vocabulary) throws IOException {
    List<String> words = sample(vocabulary);
    Map<String, String> entries = new TreeMap<>();
    words.forEach(word -> entries.put(word, word));
    AhoCorasickDoubleArrayTrie<String> trie = new AhoCorasickDoubleArrayTrie<>();
    trie.build(entries);
    String name = book + ", " + words.size() + " words, ";
    String[] lines = lines(book);
    return Stream.of(
        new Workload(
            name + "isFoundIn", lines, Pass.isFoundIn(Searcher.anyOf(words)), Pass.matches(trie)),
        new Workload(
            name + "count",
            lines,
            Pass.count(Searcher.anyOf(words, Option.OVERLAPPING)),
            Pass.parseText(trie)));
  }

  /** A seeded sample of the file's distinct words of five letters or more. */
  private List<String> sample(String file) throws IOException {
    List<String> words =
        LONG_WORD
            .matcher(Files.readString(corpora.resolve(file)))
            .results()
            .map(MatchResult::group)
            .distinct()
            .collect(toCollection(ArrayList::new));
    Collections.shuffle(words, new Random(1));
    return words.subList(0, Math.min(WORDS, words.size()));
  }

  private String[] lines(String book) throws IOException {
    return Files.readAllLines(corpora.resolve(book)).toArray(String[]::new);
  }
}
