package dev.prodigram.processor.trees;

import dev.prodigram.processor.testing.Compiled;
import dev.prodigram.processor.testing.Compiler;
import dev.prodigram.processor.testing.Trees;

/** The grammars that these tests share, compiled once. */
final class Languages {
  private static final Compiled COMPILED =
      Compiler.JAVAC.compile(
          """
      @Grammar @Printable @Walkable @Comment(open = "#")
      @Precedence({"nonassoc '<'", "left '+'", "left '*'", "prefix 'not'"}) @Production("'(' E ')'")
      sealed interface E {
        @Token(reserveKeywords = true) String NAME = "[a-z]+";
        @Token("[0-9]+") record Num(int value) implements E {}
        @Token("'(?<text>[^']*)'") record Str(String text) implements E {}
        @Production("name:NAME") record Var(String name, Span span) implements E {}
        @Production("left op right") record Binary(E left, Op op, E right) implements E {}
        @Production("'not' operand") record Not(E operand) implements E {}
        @Production("name:NAME '(' args* % ',' (';' last)? ')'")
        record Call(String name, List<E> args, Optional<E> last) implements E {}
        enum Truth implements E { YES, NO }
        enum Op { @Production("'<'") LESS, @Production("'+'") ADD, @Production("'*'") MUL }
      }""",
          """
      @Grammar @Printable @Walkable @Precedence("left '-'")
      sealed interface Bare {
        @Token("[a-z]+") record Var(String name) implements Bare {}
        @Production("left '-' right") record Sub(Bare left, Bare right) implements Bare {}
      }""",
          """
      @Grammar @Printable @Walkable @Indentation @Comment(open = "#") @Production("body+")
      record Script(List<Line> body) {
        sealed interface Line {}
        @Token(reserveKeywords = true) static final String NAME = "[a-z]+";
        @Production("name:NAME NEWLINE") record Run(String name) implements Line {}
        @Production("'loop' ':' NEWLINE INDENT body+ DEDENT") record Loop(List<Line> body) implements Line {}
      }""");

  static final Trees EXPRESSIONS = new Trees(COMPILED, "E");

  /** It has no parentheses. */
  static final Trees BARE = new Trees(COMPILED, "Bare");

  static final Trees SCRIPTS = new Trees(COMPILED, "Script");

  private Languages() {}
}
