package dev.strand.repl;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.strand.api.Finder;
import dev.strand.api.MatchSink;
import dev.strand.shell.base.Units;
import dev.strand.shell.corpus.Corpus;
import java.util.List;
import java.util.stream.Stream;

/** A corpus. It stays as it is even if its name is dropped or loaded again. */
public final class Text {
  private final Corpus corpus;

  Text(Corpus corpus) {
    this.corpus = corpus;
  }

  /** Returns the name that commands know it by. */
  public String name() {
    return corpus.name();
  }

  /** Returns its length in bytes. */
  public int size() {
    return corpus.bytes().length;
  }

  /** Returns a copy of its bytes. */
  public byte[] bytes() {
    return corpus.bytes().clone();
  }

  /** Returns it decoded as UTF-8. */
  public String text() {
    return Strand.utf8(corpus.bytes());
  }

  /** Returns the text between two byte offsets, such as a match's, kept within the corpus. */
  public String text(long from, long to) {
    int start = (int) Math.max(0, Math.min(from, size()));
    return new String(
        corpus.bytes(), start, (int) Math.max(start, Math.min(to, size())) - start, UTF_8);
  }

  /** Returns its lines, without their line ends. */
  public List<String> lines() {
    return Stream.of(corpus.lines()).map(Strand::utf8).toList();
  }

  /** Returns its words, in order. */
  public List<String> words() {
    return Stream.of(corpus.words()).map(Strand::utf8).toList();
  }

  /** Gives a finder's matches to a sink, without copying the corpus. None spans two files. */
  public void find(Finder finder, MatchSink sink) {
    boolean[] wanted = {true};
    for (Corpus.Part part : corpus.parts()) {
      if (wanted[0]) {
        finder.find(
            corpus.bytes(),
            part.start(),
            part.end(),
            (start, end, pattern) -> wanted[0] = sink.accept(start, end, pattern));
      }
    }
  }

  /** Returns how many matches a finder reports. */
  public long count(Finder finder) {
    long[] count = {0};
    find(finder, (start, end, pattern) -> ++count[0] > 0);
    return count[0];
  }

  @Override
  public String toString() {
    return corpus.label() + ", " + Units.size(size());
  }
}
