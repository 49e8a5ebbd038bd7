package dev.prodigram.samples.lua;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.prodigram.runtime.ParseException;
import dev.prodigram.runtime.SyntaxException;
import dev.prodigram.samples.lua.Lua.Binary;
import dev.prodigram.samples.lua.Lua.Call;
import dev.prodigram.samples.lua.Lua.Expression;
import dev.prodigram.samples.lua.Lua.Name;
import dev.prodigram.samples.lua.Lua.Numeral;
import dev.prodigram.samples.lua.Lua.Parenthesized;
import dev.prodigram.samples.lua.Lua.Statement;
import dev.prodigram.samples.lua.Lua.Text;
import dev.prodigram.samples.lua.Lua.Unary;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LuaTest {
  @Test
  void hasEveryStatement() {
    String text =
        """
        a, b.c, d[1] = 1, {x = 1, [2] = 3; 4,}, function(p, ...) return ...; end
        a:b "c" {d} ::top:: goto top; ;
        do end while a do break end repeat until a
        if a then elseif b then else end
        for i = 1, 2, 3 do end for k, v in a, b do end
        function a.b:c() end local function f(...) end local const <const>, close <close> = 1
        """;
    assertThat(
            statements(text).stream()
                .map(statement -> statement.getClass().getSimpleName())
                .collect(Collectors.joining(" ")))
        .isEqualTo(
            "Assignment Call Label Goto Do While Repeat If NumericFor GenericFor NamedFunction LocalFunction Local");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          a or b and c;      (a (b c))
          a < b == c;        ((a b) c)
          a | b ~ c & d << e; (a (b (c (d e))))
          a .. b .. c + d;   (a (b (c d)))
          a - b - c // d;    ((a b) (c d))
          -a ^ -b ^ c;       ((a ((b c))))
          not a == b;        ((a) b)
          ~a ~ #b;           ((a) (b))
          """)
  void groupsOperators(String text, String grouping) {
    assertThat(grouping(expression(text))).isEqualTo(grouping);
  }

  @Test
  void aParenthesisOnTheNextLineContinuesACall() {
    assertThat(statements("a = b + c\n(f)(x)")).isEqualTo(statements("a = b + c(f)(x)"));
    assertThat(statements("a = b + c\n(f)(x)")).hasSize(1);
    assertThat(statements("f()\n(g)()"))
        .containsExactly(call(call(call(new Name("f")), new Name("g"))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a = b;", "a = 1", "a = 's'", "a = {}", "local a", "do end"})
  void aParenthesisStartsAStatementWhereNothingCanBeCalled(String first) {
    assertThat(statements(first + "\n(f)()").get(1))
        .isEqualTo(call(new Parenthesized(new Name("f"))));
  }

  @Test
  void readsLongBracketsOfAnyLevel() {
    assertThat(expression("[==[\r\na]]\\n]=]\n\r]==]")).isEqualTo(new Text("a]]\\n]=]\n"));
    assertThat(statements("--[=[ ]]\n]=] a() --[[ x ]] b() --[= c()\nd()"))
        .isEqualTo(statements("a() b() d()"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"[==[", "--[==["})
  void pointsAtALongBracketThatIsNeverClosed(String open) {
    var error = assertThrows(SyntaxException.class, () -> statements("a = " + open + "]]\n]=]"));
    assertThat(error.span().text()).isEqualTo(open);
    assertThat(error.reason()).contains("]==]");
  }

  @Test
  void decodesEscapesAsBytes() {
    assertThat(expression("'\\a\\'\"\\65\\0659\\x41\\z \n \\\r\n\\u{1F600}\\xC3\\169\\u{E9}'"))
        .isEqualTo(new Text("\u0007'\"AA9A\n😀éé"));
    assertThat(expression("'\\255\\u{7FFFFFFF}'"))
        .isEqualTo(new Text("\uDCFF\uDCFD" + "\uDCBF".repeat(5)));
  }

  @Test
  void tellsIntegersFromFloats() {
    assertThat(
            Stream.of(
                    "3",
                    "3.",
                    ".5e1",
                    "0xA",
                    "0x.8",
                    "0x1p4",
                    "0x1ffffffffffffffff",
                    "9223372036854775808")
                .map(text -> ((Numeral) expression(text)).value().toString()))
        .containsExactly("3", "3.0", "5.0", "10", "0.5", "16.0", "-1", "9.223372036854776E18")
        .inOrder();
  }

  @Test
  void skipsOnlyAFirstLineThatStartsWithANumberSign() {
    assertThat(statements("#!/usr/bin/lua\na = #b")).isEqualTo(statements("a = #b"));
    assertThat(statements("#!/usr/bin/lua\ra = #b")).isEqualTo(statements("a = #b"));
    assertThrows(SyntaxException.class, () -> statements("\n#!/usr/bin/lua"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a",
        "f() = 1",
        "(a) = 1",
        "a.end = 1",
        "local goto",
        "a = 1..2",
        "a = b...5",
        "a = 3b = 4",
        "a = '\\q'",
        "a = '\\256'",
        "a = '\\u{80000000}'",
        "a = 'b\nc'",
        "return 1 f()",
        "local a <const>= 1",
        "local a <other>",
        "a = {,}",
        "a = 's':len()",
        "doend"
      })
  void rejectsWhatLuaDoes(String text) {
    assertThrows(ParseException.class, () -> statements(text));
  }

  private static List<Statement> statements(String text) {
    return LuaParser.parse(text).block().statements();
  }

  private static Expression expression(String text) {
    return LuaParser.parse("return " + text).block().result().orElseThrow().values().get(0);
  }

  private static Call call(Lua.Prefix target, Expression... arguments) {
    return new Call(target, Optional.empty(), List.of(arguments));
  }

  private static String grouping(Expression expression) {
    if (expression instanceof Binary binary) {
      return "(" + grouping(binary.left()) + " " + grouping(binary.right()) + ")";
    }
    return expression instanceof Unary unary
        ? "(" + grouping(unary.operand()) + ")"
        : ((Name) expression).name();
  }
}
