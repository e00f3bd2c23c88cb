package dev.strand.shell.snippet;

import dev.strand.shell.base.Failure;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jdk.jshell.DeclarationSnippet;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.TypeDeclSnippet;
import jdk.jshell.VarSnippet;

/** Turns a class typed at the prompt, and the snippets that it needs, into one source file. */
final class Extraction {
  private static final String PACKAGE = "prompt";

  /** The class whose static members the other snippets become. */
  private static final String HOLDER = "Prompt$";

  /** The comments, annotations and modifiers that open a declaration. */
  private static final Pattern OPENING =
      Pattern.compile(
          "(?:\\s+|//.*|/\\*(?s:.*?)\\*/|@(?!interface)[\\w.]+(?:\\([^)]*\\))?"
              + "|(?:public|protected|private|static|final|abstract)\\b)*");

  private final JShell shell;
  private final SnippetLoader loader;
  private final Map<Snippet, String> firstValues;

  Extraction(JShell shell, SnippetLoader loader, Map<Snippet, String> firstValues) {
    this.shell = shell;
    this.loader = loader;
    this.firstValues = firstValues;
  }

  ClassSource of(String name, List<String> imports) {
    TypeDeclSnippet type =
        shell
            .types()
            .filter(each -> each.name().equals(name))
            .findFirst()
            .orElseThrow(
                () -> Failure.unknown("class", name, shell.types().map(Echo::name).toList()));
    StringJoiner text = new StringJoiner("\n", "package " + PACKAGE + ";\n", "\n");
    imports.stream().filter(line -> !line.contains(Snippets.FACADE)).forEach(text::add);
    text.add("import static " + PACKAGE + "." + HOLDER + ".*;");
    text.add("public " + bare(type.source()));
    text.add("final class " + HOLDER + " {");
    needs(type).stream().map(this::member).distinct().forEach(text::add);
    return new ClassSource(PACKAGE + "." + name, name + ".java", text.add("}").toString());
  }

  /** Returns the other declarations that a type reaches, in the order they were typed. */
  private List<DeclarationSnippet> needs(TypeDeclSnippet type) {
    List<DeclarationSnippet> all =
        shell
            .snippets()
            .filter(each -> each instanceof DeclarationSnippet && shell.status(each).isActive())
            .map(DeclarationSnippet.class::cast)
            .toList();
    List<DeclarationSnippet> reached = new ArrayList<>(List.of(type));
    for (int i = 0; i < reached.size(); i++) {
      DeclarationSnippet from = reached.get(i);
      if (shell.status(from) != Snippet.Status.VALID) {
        throw Failure.usage(
            Echo.title(from) + " cannot be used until " + Echo.missing(shell, from));
      }
      for (DeclarationSnippet to : all) {
        if (!reached.contains(to) && uses(from, to)) {
          reached.add(to);
        }
      }
    }
    return all.stream().filter(each -> !each.equals(type) && reached.contains(each)).toList();
  }

  /** Byte code tells a variable from a local of the same name, but may have erased a type. */
  private boolean uses(DeclarationSnippet from, DeclarationSnippet to) {
    return Pattern.compile("(?<![\\w$])" + Pattern.quote(to.name()) + "(?![\\w$])")
            .matcher(from.source())
            .find()
        && (to instanceof TypeDeclSnippet || loader.refers(wrapper(from), wrapper(to)));
  }

  private String wrapper(Snippet snippet) {
    return shell.sourceCodeAnalysis().wrapper(snippet).fullClassName();
  }

  private String member(DeclarationSnippet snippet) {
    String source = bare(snippet.source());
    if (!(snippet instanceof VarSnippet variable)) {
      return "static " + source;
    }
    if (!shell.varValue(variable).equals(firstValues.get(variable))) {
      throw Failure.usage(
          "the class uses the variable "
              + variable.name()
              + ", which has changed since it was declared; declare it again with its value, or"
              + " make it a field");
    }
    String declaration =
        variable.subKind() == Snippet.SubKind.TEMP_VAR_EXPRESSION_SUBKIND
            ? variable.typeName() + " " + variable.name() + " = " + source
            : source.replaceFirst(
                "^(final\\s+)?var\\b", Matcher.quoteReplacement(variable.typeName()));
    return "static " + declaration + "\n;";
  }

  /** Removes the modifiers that JShell ignores. */
  private static String bare(String source) {
    Matcher opening = OPENING.matcher(source);
    int end = opening.lookingAt() ? opening.end() : 0;
    String kept =
        source.substring(0, end).replaceAll("\\b(public|protected|private|static)\\b", "");
    return (kept + source.substring(end)).strip();
  }
}
