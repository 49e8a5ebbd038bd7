package dev.prodigram.processor.lexer;

import static com.google.common.truth.Truth.assertThat;

import dev.prodigram.processor.grammar.Terminal;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;

class TextLexerTest {
  /**
   * Each token as name=text, with ? where lexing fails. All are acceptable unless some are named.
   */
  private static String lex(Tokens tokens, String text, String... acceptable) {
    TextLexer lexer = new TextLexer(tokens.plan());
    Set<Terminal> context =
        new HashSet<>(acceptable.length > 0 ? tokens.set(acceptable) : tokens.all());
    context.add(Terminal.END);
    StringJoiner result = new StringJoiner(" ");
    Optional<TextLexer.Match> next = lexer.next(text, 0, context, true);
    while (next.isPresent() && !next.get().token().equals(Terminal.END)) {
      TextLexer.Match match = next.get();
      result.add(match.token().name() + "=" + text.substring(match.start(), match.end()));
      next = lexer.next(text, match.end(), context, true);
    }
    return (next.isEmpty() ? result.add("?") : result).toString();
  }

  @Test
  void longestWinsThenLiteralThenOver() {
    Tokens tokens =
        new Tokens().regex("Word", "[a-z]+").regex("Hex", "[a-f]+").literals("add", ">", ">>");
    tokens.over("Hex", "Word").skip(" ");
    assertThat(lex(tokens, "add adds cafe >>>"))
        .isEqualTo("'add'=add Word=adds Hex=cafe '>>'=>> '>'=>");
    assertThat(lex(tokens, "add>>", "Word", "'>'")).isEqualTo("Word=add '>'=> '>'=>");
  }

  @Test
  void keywordEndsAtWordBoundaryEvenWhereNoNameIsAcceptable() {
    Tokens tokens = new Tokens().literals("and", "roid", "1").regex("Name", "[a-z]+").skip(" ");
    assertThat(lex(tokens, "android", "'and'", "'roid'")).isEqualTo("?");
    assertThat(lex(tokens, "and1", "'and'", "'1'")).isEqualTo("'and'=and '1'=1");
  }

  @Test
  void reservedWordIsNoMatchAtAll() {
    Tokens tokens =
        new Tokens().anyCase("if").regex("Name", "[A-Za-z]+").reserving("Name", "'if'i");
    assertThat(lex(tokens, "IF", "Name")).isEqualTo("?");
    assertThat(lex(tokens, "IFS", "Name")).isEqualTo("Name=IFS");
  }

  @Test
  void literalsOfBothKindsShareOneAutomaton() {
    Tokens tokens = new Tokens().anyCase("été").literals("Étage", "𐐀").anyCase("𐐀x").skip(" ");
    assertThat(lex(tokens, "ÉtÉ Étage 𐐨X 𐐀 étage"))
        .isEqualTo("'été'i=ÉtÉ 'Étage'=Étage '𐐀x'i=𐐨X '𐐀'=𐐀 ?");
  }

  @Test
  void tokenWinsTieWithSkippedText() {
    Tokens tokens = new Tokens().literals("\n", "a").skip("\\s");
    assertThat(lex(tokens, " \na")).isEqualTo("'\n'=\n 'a'=a");
    assertThat(lex(tokens, " \na", "'a'")).isEqualTo("'a'=a");
    assertThat(new TextLexer(tokens.plan()).next(" a", 0, tokens.all(), false)).isEmpty();
  }

  @Test
  void comments() {
    Tokens tokens = new Tokens().literals("-", "{", "a").skip("\\s");
    tokens.comment("--", "", false).comment("{-", "-}", true).comment("<", ">", false);
    assertThat(lex(tokens, "- --a\ra{- {- a -} a -}< < >{--}{")).isEqualTo("'-'=- 'a'=a '{'={");
    assertThat(lex(tokens, "a {- {- -}")).isEqualTo("'a'=a ?");
  }

  @Test
  void commentWithTheLongestOpeningCounts() {
    Tokens tokens = new Tokens().literals("a").comment("--", "", false).comment("--[", "]", false);
    assertThat(lex(tokens, "--[x]a--a")).isEqualTo("'a'=a");
    assertThat(lex(tokens.literals("--[["), "--[[a")).isEqualTo("'--[['=--[[ 'a'=a");
  }

  @Test
  void emptyTokenBeatsTheEnd() {
    Tokens tokens = new Tokens().inline("a*").skip(" ");
    TextLexer lexer = new TextLexer(tokens.plan());
    assertThat(lexer.next(" ", 0, tokens.all(), true))
        .hasValue(new TextLexer.Match(tokens.get("/a*/"), 1, 1));
    assertThat(lexer.next(" ", 0, Set.of(Terminal.END), true))
        .hasValue(new TextLexer.Match(Terminal.END, 1, 1));
    assertThat(lexer.next(" ", 0, Set.of(), true)).isEmpty();
  }
}
