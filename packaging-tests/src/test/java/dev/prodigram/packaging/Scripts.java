package dev.prodigram.packaging;

import static dev.prodigram.packaging.Edit.add;
import static dev.prodigram.packaging.Edit.append;
import static dev.prodigram.packaging.Edit.delete;
import static dev.prodigram.packaging.Edit.rename;
import static dev.prodigram.packaging.Edit.replace;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A grammar over nine files in two packages, and edits to it. {@code lang} can be a library. */
final class Scripts {
  static final long SEED = Long.getLong("prodigram.seed", 1);

  static final String GRAMMAR = "demo.Script";

  /** Each harmless edit changes the outcome for one of these. */
  static final List<String> TEXTS =
      List.of(
          "log warn 1 + 2 * 3; let x = [7 - 2]; stop",
          "log ABC # a comment",
          "log debug 1",
          "log 1 / 2",
          "say 1",
          "wait 5",
          "log -1",
          "log 1 + 2 + 3",
          "halt now; let",
          "log");

  private static final String IMPORTS = "package demo;\nimport dev.prodigram.*;\n";

  /** Edits after which the project builds, perhaps with a warning. */
  static final List<Edit> HARMLESS =
      List.of(
          replace("lang/Level.java", "WARN,", "DEBUG,\n  WARN,"),
          replace("lang/Numbers.java", "int a, int b", "int b, int a"),
          replace("demo/Log.java", "'log'", "'say'"),
          replace("lang/Term.java", "left '+'", "right '+'"),
          replace("lang/Op.java", "  ADD,", "  ADD,\n  @Production(\"'/'\")\n  DIV,")
              .and(replace("lang/Term.java", "left '*'", "left '*' '/'")),
          replace("lang/Term.java", "  @Token(\"[A-Z]+\")\n", "")
              .and(replace("lang/Term.java", "record Symbol(String name) implements Term {}", "")),
          add(
                  "demo/Wait.java",
                  IMPORTS + "@Production(\"'wait' n\")\nrecord Wait(int n) implements Statement {}")
              .and(replace("demo/Statement.java", "permits ", "permits Wait, ")),
          add(
              "demo/Extras.java",
              IMPORTS
                  + "class Extras {\n@Production(\"'end'\")\n"
                  + "static Statement end() { return new Statement.Stop(); }\n}"),
          add(
              "demo/Terms.java",
              IMPORTS
                  + "@Grammar(start = lang.Term.class, include = lang.Numbers.class)\nclass Terms {}"),
          append("demo/Script.java", "@Token static final String SPARE = \"%+\";"),
          delete("demo/Let.java").and(replace("demo/Statement.java", "Let, ", "")),
          rename("Log", "Trace"),
          rename("Op", "Operator"));

  /** Edits that give an error of Prodigram's, in {@code demo} and then in {@code lang}. */
  static final List<Edit> MISTAKES =
      List.of(
          replace("demo/Let.java", "name:NAME", "name:NAEM"),
          replace("demo/Log.java", "@Statement.Nullable ", ""),
          replace("demo/Statement.java", "'halt' 'now'", "'halt' 'now"),
          replace("demo/Script.java", "close = \"*/\"", "nested = true"),
          replace("lang/Term.java", "left op right", "left op rigth"),
          replace("lang/Numbers.java", "[0-9]+", "[0-9"),
          replace("lang/Op.java", "  MUL", "  MUL,\n  @Production(\"'^'\")\n  POW"));

  /** Edits after which a file is not well-formed Java. */
  static final List<Edit> SYNTAX_ERRORS =
      List.of(
          replace("demo/Script.java", "statements) {", "statements {"),
          replace("demo/Let.java", "String name,", "String name"));

  private Scripts() {}

  static List<Edit> breaking() {
    return Stream.concat(MISTAKES.stream(), SYNTAX_ERRORS.stream()).toList();
  }

  static Map<String, String> files() throws Exception {
    return Edit.read(Path.of(Scripts.class.getResource("scripts").toURI()), "");
  }
}
