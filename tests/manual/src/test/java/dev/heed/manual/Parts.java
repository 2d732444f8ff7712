package dev.heed.manual;

import dev.heed.manual.Page.Code;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import jdk.jshell.DeclarationSnippet;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SourceCodeAnalysis;

/** A snippet, sorted by where each piece must stand in a source file. JShell does the cutting. */
record Parts(List<Code> imports, Map<String, Code> types, List<Code> members, List<Code> body) {
  private static final SourceCodeAnalysis JSHELL =
      JShell.builder().executionEngine("local").build().sourceCodeAnalysis();
  private static final Pattern FIELD = Pattern.compile("(?m)\\A(\\s*//.*)*\\s*(static|private) ");
  private static final Pattern COMMENTS = Pattern.compile("(\\s*//.*)*\\s*");

  static Parts of(Code code) {
    Parts parts =
        new Parts(new ArrayList<>(), new LinkedHashMap<>(), new ArrayList<>(), new ArrayList<>());
    String rest = code.text();
    int line = code.line();
    while (!COMMENTS.matcher(rest).matches()) {
      SourceCodeAnalysis.CompletionInfo next = JSHELL.analyzeCompletion(rest);
      // What JShell cannot cut is left for the compiler to complain of.
      int length = next.completeness().isComplete() ? rest.length() - next.remaining().length() : 0;
      String text = length == 0 ? rest : rest.substring(0, length);
      parts.add(new Code(line, text));
      line += (int) text.chars().filter(c -> c == '\n').count();
      rest = rest.substring(text.length());
    }
    return parts;
  }

  private void add(Code piece) {
    Snippet snippet = JSHELL.sourceToSnippets(piece.text()).get(0);
    switch (snippet.kind()) {
      case IMPORT -> imports.add(piece);
      case TYPE_DECL -> types.put(((DeclarationSnippet) snippet).name(), piece);
      case METHOD -> members.add(piece);
      default -> (FIELD.matcher(piece.text()).find() ? members : body).add(piece);
    }
  }
}
