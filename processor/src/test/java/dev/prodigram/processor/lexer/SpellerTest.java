package dev.prodigram.processor.lexer;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SpellerTest {
  private static List<String> spell(String source, int limit) {
    return spell(new Tokens().regex("T", source), "T", limit);
  }

  private static List<String> spell(Tokens tokens, String name, int limit) {
    return new Speller(tokens.plan()).spellings(tokens.get(name), limit);
  }

  @Test
  void shortestAndMostReadableFirst() {
    assertThat(spell("(?s).+", 2)).containsExactly("a", "b").inOrder();
    assertThat(spell("[\\x00 !Z7q]|aa", 9))
        .containsExactly("q", "7", "Z", "!", " ", "\0", "aa")
        .inOrder();
    assertThat(spell("\"[^\"]*\"", 3)).containsExactly("\"\"", "\"a\"", "\"b\"").inOrder();
    assertThat(spell("x{3}(yy)*", 3)).containsExactly("xxx", "xxxyy", "xxxyyyy").inOrder();
    assertThat(spell(".{5000}", 1)).containsExactly("a".repeat(5000));
  }

  @Test
  void leavesOutWhatTheTokenCannotMatch() {
    assertThat(spell("(?=0x)\\w{3}", 1)).containsExactly("0xa");
    assertThat(spell("(?!aa)[a-z]{6}", 1)).containsExactly("abaaaa");
    Tokens tokens = new Tokens().literals("a").regex("T", "[a-z]+").reserving("T", "'a'");
    assertThat(spell(tokens, "T", 1)).containsExactly("b");
  }

  @Test
  void endsWithATextThatNoOtherTokenTakes() {
    Tokens tokens = new Tokens().regex("Many", "\\d+").regex("One", "\\d").over("One", "Many");
    assertThat(spell(tokens, "Many", 3)).containsExactly("0", "1", "00").inOrder();
  }

  @Test
  void literalsAndUnspelledTokens() {
    Tokens tokens = new Tokens().anyCase("Select").unspelled("INDENT");
    assertThat(spell(tokens, "'Select'i", 5)).containsExactly("Select");
    assertThat(spell(tokens, "INDENT", 5)).containsExactly("INDENT");
  }

  @Test
  void separator() {
    assertThat(new Speller(new Tokens().skip("_").skip("\\s+").plan()).separator()).hasValue(" ");
    assertThat(new Speller(new Tokens().skip("--|[\t\n]").plan()).separator()).hasValue("\n");
    assertThat(new Speller(new Tokens().comment("(", ")", false).plan()).separator())
        .hasValue("()");
    assertThat(new Speller(new Tokens().comment("#", "", false).plan()).separator()).isEmpty();
  }
}
