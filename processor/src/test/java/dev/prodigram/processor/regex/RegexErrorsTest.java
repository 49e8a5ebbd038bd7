package dev.prodigram.processor.regex;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RegexErrorsTest {
  private static RegexException refusal(String source) {
    return assertThrows(RegexException.class, () -> RegexCompiler.compile(source, false));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      quoteCharacter = '`',
      textBlock =
          """
          a(b :: 1 :: never closed
          a)b :: 1 :: closes no group
          😀[b :: 2 :: never closed
          [] :: 0 :: never closed
          [&&] :: 0 :: needs characters
          [a&&&b] :: 0 :: needs characters
          a|*b :: 2 :: write [*]
          a** :: 2 :: cannot follow a repeat
          a{2}{3} :: 4 :: cannot follow a repeat
          a{,3} :: 1 :: write [{]
          a{3,2} :: 1 :: minimum
          [az-a] :: 2 :: backwards
          [a-\\d] :: 2 :: one character
          a\\ :: 1 :: ends in a backslash
          a\\y :: 1 :: \\y means nothing
          [\\b] :: 1 :: \\b means nothing
          \\x{110000} :: 0 :: malformed
          \\u12 :: 0 :: malformed
          \\09 :: 0 :: malformed
          \\N{NO SUCH} :: 0 :: no character of this name
          a\\p{Greek} :: 1 :: IsGreek
          \\p{L :: 0 :: malformed
          \\X :: 0 :: cannot be used
          (a)\\1 :: 3 :: back-reference
          (?<q>a)\\k<q> :: 7 :: back-reference
          (?P<n>a) :: 2 :: after (?
          (?<1>a) :: 0 :: group's name
          (?<n>a)(?<n>b) :: 7 :: already a group
          a+(?<text>b) :: 2 :: before the group
          (?<text>b)(a|bc) :: 0 :: after the group
          a(?<text>b)? :: 1 :: exactly once
          a|(?<text>b) :: 2 :: exactly once
          a(?=(?<text>b)) :: 4 :: exactly once
          a(?=b+)b :: 1 :: begin or end a token
          a?(?!(?=.*x))b :: 2 :: begin or end a token
          ((?!a+b).)* :: 1 :: give its repeats a maximum
          a(?=b)c :: 0 :: never match
          a(?=(bb)*\\z) :: 1 :: input's end
          a*+a :: 1 :: possessive
          (?>a|ab)c :: 0 :: atomic
          [a-z]++(?!x) :: 5 :: possessive
          a++b*? :: 1 :: possessive
          [a&&b] :: 0 :: never match
          a(?=b)(?=c) :: 0 :: never match
          """)
  void namesThePlaceAndCause(String source, int offset, String cause) {
    RegexException refusal = refusal(source);
    assertThat(refusal).hasMessageThat().contains(cause);
    assertThat(refusal.offset()).isEqualTo(offset);
    assertThat(refusal.tooLarge()).isFalse();
  }

  static Stream<String> oversized() {
    return Stream.of(
        "(a|b)*a(a|b){30}",
        "(?U)\\w*\\p{Lu}\\w{30}",
        "a{99999999}",
        "a{99999999999999999999999}",
        "a(){99999999}",
        "((a{999}){999}){999}",
        "(a?){9000}",
        "a(?=(a|b)*a(a|b){30}c)",
        "(".repeat(100_000) + "a" + ")".repeat(100_000),
        "[".repeat(100_000) + "a" + "]".repeat(100_000),
        "(?=".repeat(1000) + "a" + ")".repeat(1000),
        "a".repeat(1_000_000),
        "(?U)a" + "\\b".repeat(100_000),
        "(?U)" + "\\W".repeat(100_000),
        "(?iu)" + "[!-\uffff]".repeat(50_000),
        "a" + each(40, i -> "((?=a{" + (i + 1) + "})|(?<=a{" + (i + 1) + "}))"),
        each(9000, i -> Character.toString(0x4E00 + i)));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("oversized")
  void refusesWhatIsTooLarge(String source) {
    assertThat(refusal(source).tooLarge()).isTrue();
  }

  @Test
  void takesWhatIsJustLarge() throws RegexException {
    int depth = Budget.MAX_DEPTH;
    for (String source :
        List.of(
            "(b|a".repeat(depth) + "$" + ")?".repeat(depth),
            "(?=".repeat(depth) + "a" + ")".repeat(depth) + "a",
            "\\p{L}{1,2000}",
            "a|" + each(1500, i -> Integer.toString(i * 7919 + 100_000, 36) + "\\b|") + "b")) {
      assertThat(RegexCompiler.compile(source, false).matchLength("a", 0)).isEqualTo(1);
    }
  }

  private static String each(int count, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
  }
}
