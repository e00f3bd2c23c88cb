package dev.strand.shell.snippet;

import static java.util.stream.Collectors.joining;

import dev.strand.shell.result.Page;
import dev.strand.shell.result.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import jdk.jshell.DeclarationSnippet;
import jdk.jshell.ExpressionSnippet;
import jdk.jshell.JShell;
import jdk.jshell.MethodSnippet;
import jdk.jshell.Snippet;
import jdk.jshell.Snippet.Status;
import jdk.jshell.Snippet.SubKind;
import jdk.jshell.SnippetEvent;
import jdk.jshell.TypeDeclSnippet;
import jdk.jshell.VarSnippet;
import org.jspecify.annotations.Nullable;

/**
 * What jshell would say to a snippet.
 *
 * @param value the value, if the snippet is an expression with no semicolon: a plain question
 */
public record Echo(List<String> lines, @Nullable String value) implements Result {
  @Override
  public void present(Page page) {
    page.field("value", value);
    lines.stream().flatMap(String::lines).forEach(page::text);
  }

  static Echo of(JShell shell, List<SnippetEvent> events) {
    List<String> lines = new ArrayList<>();
    String answer = null;
    for (SnippetEvent event : events) {
      Snippet snippet = event.snippet();
      if (event.causeSnippet() != null) {
        continue;
      }
      if (event.value() != null && !name(snippet).isEmpty()) {
        lines.add(name(snippet) + " ==> " + event.value());
        boolean expression =
            snippet.subKind() == SubKind.TEMP_VAR_EXPRESSION_SUBKIND
                || snippet.subKind() == SubKind.VAR_VALUE_SUBKIND;
        answer = expression && !snippet.source().strip().endsWith(";") ? event.value() : null;
      } else if (snippet instanceof DeclarationSnippet declared) {
        lines.add("|  " + verb(event, events) + " " + title(snippet) + caveat(shell, declared));
      }
    }
    return new Echo(lines, answer);
  }

  private static String verb(SnippetEvent event, List<SnippetEvent> events) {
    if (events.stream().noneMatch(other -> other.status() == Status.OVERWRITTEN)) {
      return "created";
    }
    boolean sameSignature =
        event.snippet() instanceof MethodSnippet method
            && events.stream()
                .anyMatch(
                    other ->
                        other.status() == Status.OVERWRITTEN
                            && other.snippet() instanceof MethodSnippet old
                            && old.signature().equals(method.signature()));
    return sameSignature || !event.isSignatureChange() ? "modified" : "replaced";
  }

  private static String caveat(JShell shell, DeclarationSnippet snippet) {
    if (shell.status(snippet) == Status.VALID) {
      return "";
    }
    String use = snippet instanceof MethodSnippet ? "invoked" : "used";
    return ", however, it cannot be " + use + " until " + missing(shell, snippet);
  }

  /** Says what a declaration waits for, such as "variable n is declared". */
  static String missing(JShell shell, DeclarationSnippet snippet) {
    List<String> names = shell.unresolvedDependencies(snippet).toList();
    if (names.isEmpty()) {
      return "this is corrected: "
          + shell.diagnostics(snippet).map(d -> d.getMessage(Locale.ROOT)).collect(joining("; "));
    }
    return String.join(" and ", names) + (names.size() == 1 ? " is" : " are") + " declared";
  }

  /** Returns a snippet's kind and name, such as "method twice(int)". */
  static String title(Snippet snippet) {
    if (snippet instanceof MethodSnippet method) {
      return "method " + method.name() + "(" + method.parameterTypes() + ")";
    } else if (snippet instanceof TypeDeclSnippet type) {
      String kind = type.subKind().name().replace("_SUBKIND", "").replace("_TYPE", " interface");
      return kind.toLowerCase(Locale.ROOT) + " " + type.name();
    }
    return snippet instanceof VarSnippet ? "variable " + name(snippet) : "snippet " + snippet.id();
  }

  /** Returns the name that a snippet declares, reads or assigns; else an empty string. */
  static String name(Snippet snippet) {
    if (snippet instanceof DeclarationSnippet declared) {
      return declared.name();
    }
    return snippet instanceof ExpressionSnippet expression ? expression.name() : "";
  }
}
