package dev.prodigram.cli;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportLexerTest {
  private static final String YACC =
      """
      %token NUM NAME HEX TEXT LET ARROW TYPE
      %left '+'
      %%
      s: LET NAME ARROW e ';' | TYPE ;
      e: NUM | HEX | NAME | TEXT | e '+' e ;
      """;

  private static final String LEX =
      """
      %{
      #include "y.tab.h"
      %}
      %option noyywrap
      %x NOTE STR ODD
      D   [[:digit:]]
      ID  [a-zA-Z_]({D}|[a-zA-Z_])*
      %%
      [Ll][Ee][Tt]  return LET;
      "->"          |
      "=>"          { return (ARROW); }
      {D}+          { yylval = atoi(yytext); /* } */
                      return NUM; }
      [0-9a-f]+/"h" return HEX;
      {ID}          return NAME;
      "(*"          yy_push_state(NOTE);
      <NOTE>{
        "(*"        yy_push_state(NOTE);
        "*)"        yy_pop_state();
        .|\\n
      }
      \\"           BEGIN(STR);
      <STR>[^"\\\\]+|\\\\.  ;
      <STR>\\"      { BEGIN 0; return TEXT; }
      <ODD>x        ;
      {MISSING}     return NUM;
      "@"           return lookup();
      [+;]          return yytext[0];
      [ \\t\\n]*    ;
      .             yyerror("what");
      "/*"          skip_comment();
      %%
      int main() {}
      """;

  private static final String JISON =
      """
      {
        "lex": { // Jison allows /* comments */.
          "macros": {"digit": "[0-9]"},
          "rules": [
            ["\\\\s+", "/* skip */"],
            ["{digit}+\\\\b", "return 'NUMBER';"],
            ["pi\\\\b", "return 'PI';"],
            ["\\\\*", "return '*';"],
            ["-", "return \\"-\\";"],
            ["$", "return 'EOF';"],
            ["(a)\\\\1", "return 'NUMBER';"]
          ]
        },
        "operators": [["left", "-"], ["left", "*"], ["left", "UMINUS"]],
        "moduleInclude": "var x;",
        "bnf": {
          "all": [["e EOF", "return $1"]],
          "e": ["e - e", ["e[left] * e", "$$ = 1"], ["- e", "", {"prec": "UMINUS"}], "atom"],
          "atom": "NUMBER | PI"
        }
      }
      """;

  @TempDir Path folder;

  @Test
  void carriesLexRulesOverAndNotesTheRest() throws IOException {
    Outcome outcome = run(write("g.y", YACC), "--lex", write("g.l", LEX));

    outcome.assertFails(
        0,
        "g.l:12: the action's other code",
        "g.l:22: this rule and those of the start condition STR",
        "g.l:25: this rule is left out: it returns no token",
        "g.l:26: this rule is left out: the macro {MISSING}",
        "g.l:27: this rule is left out: it returns lookup()",
        "g.l:30: this catch-all");
    assertThat(outcome.err().lines().count()).isEqualTo(7);
    assertThat(Files.readString(java()))
        .contains("@Comment(open = \"(*\", close = \"*)\", nested = true)");
    assertThat(parse("LeT x1 => 12 (* a (* b *) *) + \"q\\\"\" + /* c */ y;").out())
        .containsMatch("(?s)name: \"x1\".*num: \"12\".*EText.*name: \"y\"");
    parse("let let -> 1;").assertFails(1, "1:5");
  }

  @Test
  void findsTokensBehindMacrosFunctionsAndAPrefix() throws IOException {
    String yacc =
        """
        %define api.token.prefix {T_}
        %token IF DO NAME TYPE NUM OPEN TEXT CLOSE
        %%
        s: IF DO NAME NUM OPEN TEXT CLOSE | TYPE | error ;
        """;
    String lex =
        """
        %{
        #define GIVE(token) \\
          { return token; }
        #define KEYWORD(word) GIVE(T_ ## word)
        #define LOOP LOOP LOOP return
        %}
        %x STR
        %%
        if      KEYWORD(IF)
        do      { ELSEWHERE(T_DO); }
        [a-z]+  return classify();
        [0-9]+  { if (big) return error("}"); return keep(T_NUM, yytext); }
        \\"      { BEGIN(STR); return T_OPEN; }
        <STR>
        {
          [A-Z]+  return T_TEXT;
          \\"      { BEGIN(0); return T_CLOSE; }
        }
        " "     continue;
        "@"     LOOP
        %%
        static int classify(void) {
          if (known("}")) { return T_TYPE; }
          return T_NAME;
        }
        """;
    run(write("g.y", yacc), "--lex", write("g.l", lex))
        .assertFails(0, "g.l:11: the action computes its token; here the text is always NAME");

    assertThat(parse("if do x 12 \"AB\"").out()).containsMatch("\"x\".*\"12\".*\"AB\"");
  }

  @Test
  void aStartConditionEndsWhereLexWouldEndIt() throws IOException {
    String lex =
        """
        %x STR NOTE
        %%
        '             BEGIN(STR);
        <STR>''|\\\\.  ;
        <STR>'i?      { BEGIN(0); return TEXT; }
        <STR>.        ;
        #|--          BEGIN(NOTE);
        <NOTE>\\n      BEGIN(0);
        <NOTE>.       ;
        " "           ;
        """;
    run(write("g.y", "%token TEXT\n%%\ns: TEXT TEXT TEXT TEXT;"), "--lex", write("g.l", lex))
        .assertFails(0);

    parse("'a''b' '\\\\' -- '\n'\\''i '' # end")
        .assertPrints(
            "S(text: \"'a''b'\", text2: \"'\\\\\\\\'\", text3: \"'\\\\''i\", text4: \"''\")\n");
  }

  @Test
  void theEndOfInputIsATokenOnlyIfThatIsNothingElseAndCannotRepeat() throws IOException {
    String lex = "%%\nx return X;\n\\n return EOL;\n<<EOF>> return EOL;\n";
    run(write("g.y", "%token X EOL\n%%\ns: X EOL X;"), "--lex", write("g.l", lex))
        .assertFails(0, "g.l:4: this rule for the end of input is left out");
    parse("x\nx").assertFails(0);

    Files.delete(java());
    run(
            write("g.y", "%token END\n%%\ns: | s END;"),
            "--lex",
            write("g.l", "%%\n<<EOF>> return END;"))
        .assertFails(0, "g.l:2: this rule for the end of input is left out");
  }

  @Test
  void saysSoIfTheTokensDoNotFitTheRules() throws IOException {
    String lex = "%x IN\n%%\nx return A;\n<IN>x return B;\n";
    run(write("g.y", "%token A B\n%%\ns: A | B;"), "--lex", write("g.l", lex))
        .assertFails(1, "Imported.java:", "[ambiguous-grammar]");
  }

  @Test
  void readsAJisonGrammar() throws IOException {
    run(write("g.json", JISON))
        .assertFails(0, "g.json:11: this rule is left out", "g.json:15: \"moduleInclude\"");

    assertThat(parse("-1 * pi ").out()).containsMatch("(?s)^All\\s+e: EAsterisk.*\"1\".*AtomPi");
  }

  @Test
  void readsJisonsOwnSyntax() throws IOException {
    String jison =
        """
        %lex
        %options case-insensitive
        digit  [0-9]
        %%
          \\s+                 /* skip */
          // Indented, and still rules.
          {digit}+("."\\d+)?  return 'NUMBER'
          '->'                %{ return '->'; %}
          "-"/!">"            return '-'
          "pi"                { return 'PI' }
          (a)\\1               return 'NUMBER'
          <<EOF>>             return 'EOF'
        /lex
        %options token-stack
        %right '->'
        %left '-'
        %%
        all: e EOF {{ return $1 }} ;
        e: e '->' e -> [$1, '}', $3]
         | e '-' e %{ $$ = 0 %}
         | 'NUMBER' | PI ;
        """;
    Path file = write("g.jison", jison.replace("\n", "\r\n"));
    run(file).assertFails(0, "g.jison:11: this rule is left out");

    assertThat(parse("1.5 - Pi -> 2").out()).containsMatch("(?s)\"1.5\".*EPi.*\"2\"");
    Outcome.run("", "check", file).assertPrints("6 rules, 11 states, 0 conflicts\n");
  }

  @Test
  void refusesWhatIsNotAGrammar() throws IOException {
    run(write("a.json", "{\"bnf\":\n{\"s\": [1]}}"))
        .assertFails(1, "a.json:2: error:", "a string here");
    run(write("b.json", "{\"ebnf\": {}}")).assertFails(1, "no rules under \"bnf\"");
    run(write("c.json", "{\"bnf\" 1}")).assertFails(1, "c.json:1:8");
    run(write("g.jison", "\n%ebnf\n%%\ns: A*;")).assertFails(1, "g.jison:2: error:", "%ebnf");
    run(write("g.l", LEX)).assertFails(2, "--lex");
  }

  @Test
  void textThatARuleCallsAnErrorIsNotSkipped() throws IOException {
    String lex = "%%\n[0-9]+ return NUM;\n\"<>\" { yyerror(\"no\"); }\n";
    run(write("g.y", "%token NUM\n%%\ns: NUM;"), "--lex", write("g.l", lex))
        .assertFails(0, "g.l:3: this rule is left out: it reports an error");
    parse("1<>").assertFails(1, "1:2");
  }

  @Test
  void notesBrokenLexRules() throws IOException {
    String lex = "A {A}x\n%%\n{A} return NUM;\n[a return NUM;\na?b? return NUM;\nx { return NUM;\n";

    run(write("g.y", YACC), "--lex", write("g.l", lex))
        .assertFails(
            0, "uses itself", "a [ in its pattern", "empty text", "g.l:6: this is never closed");
  }

  @Test
  void suggestsTheSymbolThatWasMeant() throws IOException {
    run(write("g.y", "%token NUMBER\n%%\ns: NUMBRE;")).assertFails(1, "Did you mean NUMBER?");
  }

  private Outcome run(Object... arguments) {
    return Outcome.run(
        "", Stream.concat(Stream.of("import", "-o", java()), Stream.of(arguments)).toArray());
  }

  private Outcome parse(String text) {
    return Outcome.run(text, "parse", java(), "-");
  }

  private Path java() {
    return folder.resolve("Imported.java");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
