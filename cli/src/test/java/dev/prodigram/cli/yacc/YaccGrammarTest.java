package dev.prodigram.cli.yacc;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.lr.AutomatonBuilder;
import dev.prodigram.processor.problem.Problems;
import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.SyntaxException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YaccGrammarTest {
  @Test
  void skipsTargetCodeAndSettings() {
    String file =
        """
        %{ const char *end = "%}"; /* %} */
        #error can't
        %}
        %code requires { struct node { int kind; }; }
        %union value { int number; }
        %define api.value.type {std::variant<int, char>}
        %name-prefix="calc_" %pure_parser
        %destructor { free($$); } <*> <> list
        %token <std::map<int, decltype(a->b)>> NUM 300, OTHER;
        %type <number> list
        %%
        list: NUM { if (x) { puts("}\\"}"); c = '}'; /* } */ } // }
          }
        %%
        int main() { unbalanced ' " /*
        """;

    assertThat(rules(file)).containsExactly("list = NUM");
  }

  @Test
  void readsRulesWithoutSemicolonsAndWithLabels() {
    String file =
        """
        %%
        sum[total] /* a: */ : sum[left] '+' term { }[action] | term
        term
          // b:
          : %empty | error ; | '(' sum ')' %dprec 2 %merge <pick> ;;
        %left '+';
        """;

    assertThat(rules(file))
        .containsExactly(
            "sum = sum '+' term", "sum = term", "term = ", "term = error", "term = '(' sum ')'")
        .inOrder();
  }

  @Test
  void anActionBeforeTheEndIsAnEmptyRule() {
    assertThat(rules("%%\ns: {} 'a' <int>{} {} %prec 'a' | 'b' %?{ ok } 'c' {} %prec 'b'"))
        .containsExactly("$@1 = ", "$@2 = ", "s = $@1 'a' $@2", "$@3 = ", "s = 'b' $@3 'c'")
        .inOrder();
  }

  @Test
  void anAliasAndItsTokenAreOne() {
    String file =
        """
        %left "<="
        %token LE "<=" EOL _("end of line")
        %token <double> NUM "number"
        %%
        s: LE "<=" "end of line" "number" 'A' '\\101' '\\x41' '\\n' "A"
        """;
    Grammar grammar = read(file, new Problems()).orElseThrow().grammar();

    assertThat(rules(file)).containsExactly("s = LE LE EOL NUM 'A' 'A' 'A' '\\n' \"A\"");
    assertThat(
            grammar.lexicon().tokens().stream()
                .map(Lexicon.Token::spelling)
                .filter(Lexicon.Literal.class::isInstance)
                .map(spelling -> ((Lexicon.Literal) spelling).text())
                .toList())
        .containsExactly("<=", "A", "\n");
  }

  @Test
  void leavesOutUselessRules() {
    Problems problems = new Problems();
    String file = "%start s\n%%\nisland: 'i';\ns: 'a' | loop;\nloop: 'l' loop;";

    assertThat(read(file, problems).orElseThrow().grammar().rules()).hasSize(1);
    assertThat(problems.toList().stream().map(it -> it.code() + " " + it.origin().id()).toList())
        .containsExactly("unused 3", "unused 5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          %left '+'~%%~e: 'n' | e '+' e => 0
          %precedence '+'~%%~e: 'n' | e '+' e => 1
          %left P~%left '+'~%%~e: 'n' | e '+' 'x' e %prec P => 0
          %token P~%left '+'~%%~e: 'n' | e '+' e %prec P => 1
          %no-default-prec~%left '+'~%%~e: 'n' | e '+' e => 1
          """)
  void appliesPrecedenceAsBisonDoes(String file, int conflicts) {
    Grammar grammar = read(file.replace('~', '\n'), new Problems()).orElseThrow().grammar();

    assertThat(AutomatonBuilder.build(grammar).conflicts()).hasSize(conflicts);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          %%~s: 'a'~ | missing => 3 => missing has no rules
          %token T~%%~s: T;~T: 'a' => 4 => T is declared as a token
          %lefft '+'~%%~s: 'a' => 1 => %lefft is not a directive
          %left '+'~%right '+'~%%~s: 'a' => 2 => '+' has a precedence already
          %%~s: s 'a' => 2 => the start symbol s
          %start a b~%%~a: ; b: => 1 => b is a second start symbol
          %token T~%%~ => 2 => no rules
          """)
  void namesTheLineOfAMistake(String file, int line, String words) {
    Problems problems = new Problems();

    assertThat(read(file.replace('~', '\n'), problems)).isEmpty();
    assertThat(problems.toList()).hasSize(1);
    assertThat(problems.toList().get(0).origin().id()).isEqualTo(line);
    assertThat(problems.toList().get(0).text()).contains(words);
  }

  @Test
  void anUnclosedActionIsAnErrorAtItsBrace() {
    SyntaxException error =
        assertThrows(SyntaxException.class, () -> rules("%%\ns: 'a' { {\n}\nt: 'b';"));

    assertThat(error.span().line()).isEqualTo(2);
    assertThat(error).hasMessageThat().contains("never closed");
  }

  @Test
  void takesBytesThatAreNotUtf8() {
    byte[] bytes = "/* \u00e9 */ %%".getBytes(StandardCharsets.ISO_8859_1);

    assertThat(YaccGrammar.decode("old.y", bytes).text()).contains("\u00e9");
  }

  private static Optional<YaccGrammar> read(String file, Problems problems) {
    return YaccGrammar.read(Source.of(file), problems);
  }

  private static List<String> rules(String file) {
    Problems problems = new Problems();
    Optional<YaccGrammar> grammar = read(file, problems);
    assertThat(problems.toList()).isEmpty();
    return grammar.orElseThrow().grammar().rules().stream().map(Rule::toString).toList();
  }
}
