package dev.prodigram.processor.running;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.prodigram.processor.testing.Compiled;
import dev.prodigram.processor.testing.Compiler;
import dev.prodigram.runtime.Feed;
import dev.prodigram.runtime.ParseException;
import dev.prodigram.runtime.Parser;
import dev.prodigram.runtime.SyntaxException;
import java.io.StringReader;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What a syntax error tells the people who write a language. */
class WordingTest {
  private static final Compiled COMPILED =
      Compiler.JAVAC.compile(
          """
          @Grammar @Production("'{' statements* '}'")
          record Code(List<Statement> statements) {
            @Token(name = "a name", reserveKeywords = true) static final String NAME = "[a-z]+";
            sealed interface Statement {}
            @Expected("a declaration") sealed interface Declaration extends Statement {}
            @Production("open:'open'?") record Access(boolean open) {}
            @Production("access 'let' name:NAME '=' value ';'")
            record Let(Access access, String name, Term value) implements Declaration {}
            @Production("'type' name:NAME ';'") record Type(String name) implements Declaration {}
            @Production("'if' '(' left test right ')' body")
            record If(Term left, Test test, Term right, Statement body) implements Statement {}
            @Production("'wait' time ';'") record Wait(Num time) implements Statement {}
            @Production("'case' /[A-Z]{2}-[0-9]+/ ')' body") record Case(Statement body) implements Statement {}
            @Production("'draw' '(' (bold:'bold'? & wide:'wide'?) ')' ';'") record Draw(boolean bold, boolean wide) implements Statement {}
            record Stop() implements Statement {}
            @Expected("a jump") @Production("('break' | 'return') ';'") static Stop stop() { return new Stop(); }
            @Expected("a comparison") enum Test { @Production("'<'") LESS, @Production("'!' '='") OTHER }
            @Expected("an expression") @Production("'(' Term ')'") sealed interface Term {}
            @Token(value = "[0-9]+", name = "a number") record Num(int value) implements Term {}
            @Expected("a list") @Production("'[' items* % ',' ']'") record Row(List<Term> items) implements Term {}
          }
          """,
          """
          @Grammar @Production("(sums:sum ';' | 'set' sums:place ';')*")
          record Layers(List<Expr> sums) {
            @Expected("an expression") record Expr() {}
            @Production("sum = (sum '+')? atom") static Expr sum() { return new Expr(); }
            @Production("atom = '1' | '(' sum ')' | place") static Expr atom() { return new Expr(); }
            @Production("place = 'x'") static Expr place() { return new Expr(); }
          }
          """,
          """
          @Grammar @Production("(terms ';')*")
          record Forked(List<Term> terms) {
            @Expected("a term") sealed interface Term {}
            @Production("'x'") record Name() implements Term {}
            @Fork @Production("'(' items+ % ',' ')'") record Tuple(List<Term> items) implements Term {}
            @Fork @Production("'(' names+ % ',' ')' '->' body") record Lambda(List<Parameter> names, Term body) implements Term {}
            @Expected("a parameter") @Production("'x' | '_'") record Parameter() {}
          }
          """);

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          Code   => { let a = ; }          => expected an expression, but found ';'. The '{' at 1:1 is still open
          Code   => { let a = ( 1 ; }      => expected ')', but found ';'. The '(' at 1:11 is still open
          Code   => { let a = [ (1), [ ;   => expected ']' or an expression, but found ';'. The '[' at 1:18 is still open
          Code   => { let a = [ (1), [] ;  => expected ',' or ']', but found ';'. The '[' at 1:11 is still open
          Code   => { type a; ? }          => expected 'case', 'draw', 'if', 'wait', '}', a declaration or a jump, but found '?'. The '{' at 1:1 is still open
          Code   => { open ? }             => expected 'let', but found '?'. The '{' at 1:1 is still open
          Code   => { wait ; }             => expected a number, but found ';'. The '{' at 1:1 is still open
          Code   => { if (1 ) break; }     => expected a comparison, but found ')'. The '(' at 1:6 is still open
          Code   => { if (1 ! 2) break; }  => expected '=', but found '2'. The '(' at 1:6 is still open
          Code   => { if (1 < 2) break }   => expected ';', but found '}'. The '{' at 1:1 is still open
          Code   => { case ? }             => expected text such as 'AA-1', but found '?'. The '{' at 1:1 is still open
          Code   => { case AB-1) break }   => expected ';', but found '}'. The '{' at 1:1 is still open
          Code   => { draw (wide ;         => expected ')' or 'bold', but found ';'. The '(' at 1:8 is still open
          Code   => { draw (wide bold) }   => expected ';', but found '}'. The '{' at 1:1 is still open
          Code   => { } ?                  => expected end of input, but found '?'
          Layers => 1 + ;                  => expected an expression, but found ';'
          Layers => ?                      => expected 'set', an expression or end of input, but found '?'
          Layers => set 1;                 => expected 'x', but found '1'
          Forked => x; (x, x, ;            => expected a parameter or a term, but found ';'. The '(' at 1:4 is still open
          Forked => x; (x, (x, x) ;        => expected ')', ',' or '->', but found ';'. The '(' at 1:4 is still open
          """)
  void everyWayGivesTheReason(String grammar, String text, String reason) {
    assertReason(COMPILED.parser(grammar), text, reason);
  }

  @Test
  void aBracketFarBackIsNamed() {
    String text = "\n  {" + "type a;\n".repeat(6_000) + "wait }";
    assertReason(
        COMPILED.parser("Code"),
        text,
        "expected a number, but found '}'. The '{' at 2:3 is still open");
  }

  @Test
  void aRepairShowsNoRegex() {
    assertThat(COMPILED.parser("Code").recover("{ case ) break; }").errors().get(0).reason())
        .endsWith("insert text such as 'AA-1'");
  }

  @Test
  void expectedStillListsTokens() {
    Parser<?> parser = COMPILED.parser("Code");
    assertThat(assertThrows(SyntaxException.class, () -> parser.parse("{ let a = ;")).expected())
        .containsExactly("'('", "'['", "a number");
    assertThat(assertThrows(SyntaxException.class, () -> parser.parse("{ case ;")).expected())
        .containsExactly("/[A-Z]{2}-[0-9]+/");
  }

  @ParameterizedTest
  @EnumSource(Compiler.class)
  void aBlankTextIsRefused(Compiler compiler) {
    Compiled compiled =
        compiler.compile("@Grammar\n@Expected(\" \")\n@Production(\"'a'\") record A() {}");
    assertThat(compiled.onlyError("bad-notation").line()).isEqualTo(2);
  }

  @Test
  void onAConstantItDrawsAWarning() {
    Compiled compiled =
        Compiler.JAVAC.compile(
            """
            @Grammar @Production("X") record A() {
              @Expected("an x") @Token static final String X = "x+";
            }
            """);
    assertThat(compiled.messages()).hasSize(1);
    assertThat(compiled.messages().get(0).text()).containsMatch("unused.*@Token\\(name = ");
  }

  private static void assertReason(Parser<?> parser, String text, String reason) {
    Feed<?> feed = parser.newFeed();
    feed.add(text);
    List<ParseException> errors =
        List.of(
            assertThrows(SyntaxException.class, () -> parser.parse(text)),
            assertThrows(SyntaxException.class, feed::finish),
            assertThrows(
                SyntaxException.class,
                () -> parser.stream(new Trickle(text), Record.class).toList()),
            assertThrows(
                SyntaxException.class,
                () -> parser.stream(new StringReader(text), Record.class).toList()),
            parser.recover(text).errors().get(0),
            parser.open(text).errors().get(0),
            parser.open(text).edit(0, 0, " ").edit(0, 1, "").errors().get(0));
    assertThat(
            errors.stream()
                .map(error -> error.reason().replaceFirst("\\. To mend it.*", ""))
                .distinct()
                .toList())
        .containsExactly(reason);
  }
}
