package dev.prodigram.samples.java;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.prodigram.runtime.SyntaxException;
import dev.prodigram.samples.java.Expression.Binary;
import dev.prodigram.samples.java.Expression.Cast;
import dev.prodigram.samples.java.Expression.Lambda;
import dev.prodigram.samples.java.Primary.Parenthesized;
import dev.prodigram.samples.java.Type.NamedType;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JavaSourceTest {
  private static final Name A = new Name(null, "a");
  private static final Name B = new Name(null, "b");
  private static final Name C = new Name(null, "c");

  @Test
  void declarationsHaveNamesAndPlaces() {
    JavaSource source =
        JavaSourceParser.parse("package a.b;\npublic class C {\n  void d(int e) {}\n}");
    assertThat(source.packageDeclaration().name().toString()).isEqualTo("a.b");
    assertThat(source.types().get(0).modifiers()).containsExactly(Modifier.Keyword.PUBLIC);
    var method = (Member.Method) source.types().get(0).members().get(0);
    assertThat(method.name()).isEqualTo("d");
    assertThat(method.parameters().get(0).type()).isEqualTo(Type.PrimitiveType.INT);
    assertThat(method.span().line()).isEqualTo(3);
  }

  @Test
  void operatorsBindByPrecedence() {
    assertThat(expression("a - b * c - a"))
        .isEqualTo(
            new Binary(
                new Binary(
                    A, Operators.Binary.SUBTRACT, new Binary(B, Operators.Binary.MULTIPLY, C)),
                Operators.Binary.SUBTRACT,
                A));
    assertThat(expression("a -> b | c"))
        .isEqualTo(new Lambda(List.of("a"), List.of(), new Binary(B, Operators.Binary.OR, C)));
  }

  @Test
  void whatFollowsParenthesesDecidesWhatTheyAre() {
    assertThat(expression("(a) - b"))
        .isEqualTo(new Binary(new Parenthesized(A), Operators.Binary.SUBTRACT, B));
    assertThat(expression("(a) b")).isEqualTo(new Cast(List.of(new NamedType(null, "a")), B));
    assertThat(expression("(a) -> b")).isEqualTo(new Lambda(List.of("a"), List.of(), B));
    assertThat(expression("(int) -b"))
        .isEqualTo(
            new Cast(
                List.of(Type.PrimitiveType.INT), new Expression.Unary(Operators.Unary.MINUS, B)));
  }

  @Test
  void bracketsAfterNewAreDimensions() {
    assertThat(((Primary.NewArray) expression("new int[a][b]")).lengths()).hasSize(2);
  }

  @Test
  void anElseBelongsToTheInnermostIf() {
    var block = (Statement.Block) ((Lambda) expression("() -> { if (a) if (b) ; else ; }")).body();
    var empty = new Statement.Empty();
    assertThat(block.statements())
        .containsExactly(new Statement.If(A, new Statement.If(B, empty, empty), null));
  }

  @Test
  void escapesAreDecoded() {
    assertThat(expression("\\u0061")).isEqualTo(A);
    assertThat(((Literal.CharacterLiteral) expression("'\\u005cn'")).value()).isEqualTo('\n');
    assertThat(((Literal.StringLiteral) expression("\"\\101\\uu0042\\\\u0043\"")).value())
        .isEqualTo("AB\\u0043");
    assertThat(((Literal.TextBlock) expression("\"\"\" \r\n   a\"\"\\\n  b\\s\n  \"\"\"")).value())
        .isEqualTo(" a\"\"b \n");
  }

  @ParameterizedTest
  @CsvSource({"(,)", "(A) (,)", "(a) -> f(,)", "(a) - (,)"})
  void nestsAThousandDeep(String open, String close) {
    Expression one = expression(open + "a" + close);
    assertThat(expression(open.repeat(1_000) + "a" + close.repeat(1_000)).getClass())
        .isEqualTo(one.getClass());
  }

  @Test
  void anErrorNamesItsPlace() {
    var error =
        assertThrows(
            SyntaxException.class, () -> JavaSourceParser.parse("class A {\n  int a = 1 }"));
    assertThat(error.span().line()).isEqualTo(2);
    assertThat(error.expected()).contains("';'");
  }

  private static Expression expression(String text) {
    JavaSource source = JavaSourceParser.parse("class A { A a = " + text + "; }");
    var field = (Member.Field) source.types().get(0).members().get(0);
    return (Expression) field.variables().get(0).initializer();
  }
}
