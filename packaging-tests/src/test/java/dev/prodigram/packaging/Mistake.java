package dev.prodigram.packaging;

import static dev.prodigram.packaging.Edit.append;
import static dev.prodigram.packaging.Edit.replace;

import java.util.List;

/** An edit that gives one message, with its code and the start of the annotation it belongs on. */
record Mistake(String code, String annotation, Edit edit) {
  private static final String TERM = "lang/Term.java";
  private static final String OP = "lang/Op.java";
  private static final String NUMBERS = "lang/Numbers.java";
  private static final String EXPR = "demo/Expr.java";
  private static final String HUGE = "((a{1000}){1000}){1000}";

  /** To {@link Scripts}: each code on a record, an enum constant and a method, where it can be. */
  static List<Mistake> acrossFiles() {
    return List.of(
        onRecord("ambiguous-grammar", "@Production(\"'-' term\")", "Term term"),
        onConstant("ambiguous-grammar", "@Production(\"'+' '+'? '+'?\")"),
        onMethod("ambiguous-grammar", "@Production(\"a '!' b\")", "int a, int b"),
        new Mistake(
            "conflict",
            "@Production(\"'@'\")",
            append(
                TERM,
                """
                @Production("'@'") record A() {}
                @Production("'@'") record B() {}
                @Production("a '~'* '!'") record Loud(A a) implements Term {}
                @Production("b '~'* '?'") record Soft(B b) implements Term {}""")),
        onRecord("token-overlap", "@Token(\"[A-C]+\")", "String text"),
        onMethod("token-overlap", "@Token(\"[0-7]+\")", "String text"),
        onRecord("empty-token", "@Token(\"_*\")", "String text"),
        onConstant("empty-token", "@Token(\"_*\")"),
        onMethod("empty-token", "@Token(\"_*\")", "String text"),
        onRecord("bad-regex", "@Token(\"(_\")", "String text"),
        onConstant("bad-regex", "@Token(\"(_\")"),
        onMethod("bad-regex", "@Token(\"(_\")", "String text"),
        onRecord("bad-notation", "@Production(\"'_\")", ""),
        onConstant("bad-notation", "@Production(\"'_\")"),
        onMethod("bad-notation", "@Production(\"'_\")", ""),
        new Mistake(
            "bad-notation",
            "@Production(\"'halt' (\")",
            replace("demo/Statement.java", "'halt' 'now'", "'halt' (")),
        onRecord("unknown-symbol", "@Production(\"'_' NOTHING\")", ""),
        onConstant("unknown-symbol", "@Production(\"'_' NOTHING\")"),
        onMethod("unknown-symbol", "@Production(\"'_' NOTHING\")", ""),
        onRecord("unbound-component", "@Production(\"'_'\")", "Term term"),
        onMethod("unbound-component", "@Production(\"'_'\")", "Term term"),
        onRecord("type-mismatch", "@Production(\"'<' term+ '>'\")", "Term term"),
        onMethod("type-mismatch", "@Production(\"'<' term+ '>'\")", "Term term"),
        new Mistake(
            "unproductive",
            "@Production(\"'<' inner '>'\")",
            append(TERM, "@Production(\"'<' inner '>'\") record X(X inner) implements Term {}")),
        new Mistake(
            "inaccessible",
            "@Production(\"'_'\")",
            append(NUMBERS, "@Production(\"'_'\") static int x() { return 0; }")),
        onRecord("misread", "@Token(\"%[0-9]+\")", "int value"),
        onMethod("misread", "@Token(\"%[0-9]+\")", "int value"),
        onRecord("too-large", "@Token(\"" + HUGE + "\")", "String text"),
        onConstant("too-large", "@Token(\"" + HUGE + "\")"),
        onMethod("too-large", "@Token(\"" + HUGE + "\")", "String text"),
        new Mistake(
            "missing-inverse",
            "@Production(\"'[' a",
            replace("demo/Script.java", "@Walkable", "@Printable(except = \"digits\")")),
        new Mistake(
            "unused",
            "@Token",
            append("demo/Script.java", "@Token static final String SPARE = \"%+\";")),
        new Mistake(
            "unused",
            "@Production(\"'_'\")",
            append("demo/Script.java", "@Production(\"'_'\") record X() {}")));
  }

  /** To the README's grammar. */
  static List<Mistake> inTheReadme() {
    return List.of(
        new Mistake(
            "unknown-symbol", "@Production(\"left", replace(EXPR, "op right\"", "op rigth\"")),
        new Mistake("bad-regex", "@Token", replace(EXPR, "[0-9]+", "[0-9+")),
        new Mistake(
            "ambiguous-grammar",
            "@Production(\"'-' operand",
            append(
                EXPR, "@Production(\"'-' operand\") record Neg(Expr operand) implements Expr {}")),
        new Mistake("bad-notation", "@Production(\"'*\")", replace(EXPR, "(\"'*'\")", "(\"'*\")")),
        new Mistake(
            "unbound-component",
            "@Production(\"'zero'",
            append(
                EXPR, "@Production(\"'zero'\") static Expr zero(int n) { return new Num(n); }")));
  }

  private static Mistake onRecord(String code, String annotation, String components) {
    return new Mistake(
        code,
        annotation,
        append(TERM, annotation + "\nrecord X(" + components + ") implements Term {}"));
  }

  private static Mistake onConstant(String code, String annotation) {
    return new Mistake(code, annotation, replace(OP, "  MUL", "  MUL,\n" + annotation + "\nX"));
  }

  private static Mistake onMethod(String code, String annotation, String parameters) {
    return new Mistake(
        code,
        annotation,
        append(NUMBERS, annotation + "\npublic static int x(" + parameters + ") { return 0; }"));
  }
}
