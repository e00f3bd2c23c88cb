package dev.strand.shell.repl;

import dev.strand.shell.base.Failure;
import dev.strand.shell.command.Completion;
import dev.strand.shell.render.Visible;
import dev.strand.shell.script.Grammar;
import dev.strand.shell.script.Interpreter;
import dev.strand.shell.script.Words;
import dev.strand.shell.session.Session;
import dev.strand.shell.snippet.Snippets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.EOFError;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;
import org.jspecify.annotations.Nullable;

/** Tells JLine about a line being typed: whether Enter ends it, and what Tab may add. */
final class LineEditing implements Parser, Completer {
  private final Completion completion;
  private final Snippets snippets;
  private final Interpreter interpreter;

  /**
   * The word before the cursor, which is all that Tab replaces.
   *
   * @param earlier the command's words before it
   * @param java the source up to the cursor, if the line is Java or may yet become Java
   */
  private record CompletionPoint(
      String line,
      int cursor,
      Words.Word last,
      @Nullable List<String> earlier,
      @Nullable String java)
      implements CompletingParsedLine {
    @Override
    public String word() {
      return last.text();
    }

    @Override
    public int wordCursor() {
      return word().length();
    }

    @Override
    public int wordIndex() {
      return 0;
    }

    @Override
    public List<String> words() {
      return List.of(word());
    }

    @Override
    public int rawWordCursor() {
      return line.codePointCount(last.start(), last.end());
    }

    @Override
    public int rawWordLength() {
      return rawWordCursor();
    }

    @Override
    public CharSequence escape(CharSequence candidate, boolean complete) {
      return java == null ? Words.quote(candidate.toString(), complete) : candidate;
    }
  }

  LineEditing(Session session, Interpreter interpreter) {
    completion = new Completion(session);
    snippets = Snippets.of(session);
    this.interpreter = interpreter;
  }

  @Override
  public ParsedLine parse(String line, int cursor, ParseContext context) {
    if (context == ParseContext.ACCEPT_LINE && interpreter.unfinished(line).isPresent()) {
      throw new EOFError(-1, -1, "unfinished Java");
    }
    boolean tab = context == ParseContext.COMPLETE;
    int end = tab ? line.offsetByCodePoints(0, cursor) : 0;
    int start = line.lastIndexOf('\n', end - 1) + 1;
    String typed = line.substring(start, end);
    Optional<String> open = interpreter.unfinished(line.substring(0, start));
    boolean firstWord = open.isEmpty() && typed.matches("\\s*[a-z]*");
    if (!firstWord
        && (open.isPresent() || interpreter.grammar().of(typed) != Grammar.Kind.COMMAND)) {
      int name = end;
      while (name > start && Character.isJavaIdentifierPart(line.charAt(name - 1))) {
        name--;
      }
      Words.Word last = new Words.Word(line.substring(name, end), name, end, '\0');
      return new CompletionPoint(line, cursor, last, null, open.orElse("") + typed);
    }
    List<Words.Word> words = new ArrayList<>(Words.scan(line.substring(0, end), start));
    boolean midWord = !words.isEmpty() && words.get(words.size() - 1).end() == end;
    Words.Word last = midWord ? words.remove(words.size() - 1) : new Words.Word("", end, end, '\0');
    List<String> earlier = words.stream().map(Words.Word::text).toList();
    return new CompletionPoint(line, cursor, last, earlier, firstWord ? typed : null);
  }

  @Override
  public boolean isEscapeChar(char c) {
    return false;
  }

  @Override
  public void complete(LineReader reader, ParsedLine parsed, List<Candidate> candidates) {
    CompletionPoint spot = (CompletionPoint) parsed;
    try {
      if (spot.earlier() != null) {
        for (Completion.Offer offer : completion.of(spot.earlier(), spot.word()).withPaths()) {
          String meaning = offer.meaning().isEmpty() ? null : offer.meaning();
          candidates.add(
              new Candidate(
                  offer.word(),
                  Visible.of(offer.shown()),
                  null,
                  meaning,
                  null,
                  null,
                  offer.whole()));
        }
      }
      // The start of a command's name is no reason to start JShell.
      if (spot.java() != null
          && (candidates.isEmpty() || (snippets.started() && !spot.word().isEmpty()))) {
        Set<String> commands =
            candidates.stream().map(Candidate::value).collect(Collectors.toSet());
        for (String word : interpreter.completeJava(spot.java())) {
          if (!commands.contains(word.replaceFirst("\\(.*", ""))) {
            candidates.add(new Candidate(word, word, null, null, null, null, false));
          }
        }
      }
    } catch (Failure reportedWhenRun) {
      candidates.clear();
    }
  }
}
