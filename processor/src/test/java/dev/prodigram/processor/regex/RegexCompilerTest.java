package dev.prodigram.processor.regex;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RegexCompilerTest {
  private static Regex compile(String source) throws RegexException {
    return RegexCompiler.compile(source, false);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      quoteCharacter = '`',
      textBlock =
          """
          \\d\\d* :: [0-9]+
          (a*b*)* :: [ab]*
          \\x41\\u0042\\0103\\x{44}\\N{DIGIT ONE} :: ABCD1
          \\uD83D\\uDE00 :: 😀
          \\cJ\\e\\a\\0777 :: \\n\\x1B\\x07\\?7
          \\Qa.\\E+\\Q[ :: a[.]+\\[
          []a-][^]] :: [\\]\\-a][^\\]]
          [a-f&&[^c]&&b-z] :: [bdef]
          [^a[b]] :: [^ab]
          \\R :: \\r\\n|\\v
          (?x) a [b c] \\  # note :: a[bc]\\x20
          (a(?i)b|c)d :: (a[bB]|[cC])d
          (?i)é(?u)é :: é[éÉ]
          (?d). :: [^\\n]
          (?<name>a) :: a
          "(?:[^"\\\\]++|\\\\.)*+" :: "([^"\\\\]|\\\\.)*"
          (?>ab|a)c :: ab?c
          (?U)\\bif\\b :: (?U)(?<!\\w)if(?!\\w)
          a(?!b)(?<!x) :: a(?!b+)
          (?!x)[a-z]+ :: [a-wyz][a-z]*
          a$|b(?=c) :: b(?=c)|a(?!.)
          \\R+ :: \\v+
          [\\v-\\r] :: [\\x0B\\f\\r]
          a(?!b)[bc] :: ac
          1\\.(?!\\.)[0-9]* :: 1\\.(?!\\.)|1\\.[0-9]+
          <.*?>\\s* :: <((?!>).)*>\\s*
          \\d+?\\w+ :: \\d\\w+
          (?iu)[h-j]ı :: [h-jH-J]ı
          (?-m)^a :: \\Aa
          """)
  void spellingsOfOneLanguageAreEqual(String first, String second) throws RegexException {
    assertThat(compile(first).sameLanguage(compile(second))).isTrue();
    assertThat(compile(first).sameLanguage(compile("(" + second + ")|~~~"))).isFalse();
  }

  @Test
  void lookAroundInTheLastGroup() throws RegexException {
    Regex number = compile("[0-9]+(\\.(?!\\.))?");
    assertThat(number.branches()).hasSize(2);
    assertThat(number.matchLength("12..3", 0)).isEqualTo(2);
    assertThat(number.matchLength("12.", 0)).isEqualTo(3);
  }

  @Test
  void lookAheadCanSeeTheEndOfInput() throws RegexException {
    Regex regex = compile("a(?=-->|\\z)");
    assertThat(
            Stream.of("a", "a-", "a--", "a-->x").map(text -> regex.matchLength(text, 0)).toList())
        .containsExactly(1, -1, -1, 1)
        .inOrder();
  }

  @Test
  void lazyBodyEndsAtItsFirstMatch() throws RegexException {
    Regex comment = compile("/\\*.*?\\*/");
    assertThat(comment.matchLength("/* a */ b */", 0)).isEqualTo(7);
    assertThat(comment.branches().get(0).isGuarded()).isFalse();
  }

  @Test
  void trimCountsCodePoints() throws RegexException {
    assertThat(compile("\"(?<text>[^\"]*)\"").trim()).isEqualTo(new Regex.Trim(1, 1));
    assertThat(compile("^(😀{2}(ab|cd)(?<text>x*));$").trim()).isEqualTo(new Regex.Trim(4, 1));
    assertThat(compile("(?<other>a)b").trim()).isEqualTo(Regex.Trim.NONE);
  }

  @Test
  void literalIsTheRegexOfItsQuotedText() throws RegexException {
    for (boolean ignoreCase : List.of(false, true)) {
      Regex literal = Regex.literal("Σk.\\E😀", ignoreCase);
      assertThat(literal).isEqualTo(compile(literal.source()));
      assertThat(literal.matchLength("ςK.\\e😀", 0)).isEqualTo(ignoreCase ? 7 : -1);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\\pL",
        "\\P{Cn}",
        "\\p{Co}",
        "\\p{Cs}",
        "\\p{IsHan}",
        "\\p{InTags}",
        "(?i)\\p{Lower}",
        "\\p{InSupplementary_Private_Use_Area_B}",
        "\\p{IsNoncharacter_Code_Point}",
        "(?U)\\w",
        "\\p{javaJavaIdentifierPart}",
        "\\p{javaJavaIdentifierStart}",
        "(?i)\\p{Lu}",
        "\\h",
        "\\p{Punct}",
        "(?iu)[\\x{10400}σk]"
      })
  void classesHoldWhatJavaSays(String source) throws RegexException {
    Dfa body = compile(source).branches().get(0).body();
    Matcher twin = Pattern.compile(source).matcher("");
    IntPredicate differs =
        c -> body.accepts(body.step(0, c)) != twin.reset(Character.toString(c)).matches();
    assertThat(IntStream.rangeClosed(0, Character.MAX_CODE_POINT).filter(differs).findFirst())
        .isEmpty();
  }
}
