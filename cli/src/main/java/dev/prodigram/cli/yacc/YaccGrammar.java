package dev.prodigram.cli.yacc;

import dev.prodigram.cli.lex.Lexer;
import dev.prodigram.cli.lex.Spellings;
import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.problem.Problems;
import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.SyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A Yacc file's grammar. Each rule has a production of its own, with the same index.
 *
 * @param valued the tokens whose text the file's actions could use
 * @param end the token for the end of input, if a rule mentions it
 */
public record YaccGrammar(Grammar grammar, Set<Terminal> valued, Optional<Terminal> end) {
  /** Which rules to read a file as. */
  enum Form {
    /** An action before the end of a rule is an empty nonterminal. */
    AS_BISON,
    WITHOUT_ACTIONS,
    /**
     * Also without actions, and with a new start rule that ends in a token for the end of input.
     */
    WITH_END_TOKEN
  }

  /** Whether the file is named as Yacc files are. */
  public static boolean isYacc(Path file) {
    return file.toString().matches("(?s).*\\.(y|yy|ypp|yxx|y\\+\\+|yacc|jison)");
  }

  /** Decodes a file as UTF-8 or, since Yacc takes any bytes in code and comments, as Latin-1. */
  public static Source decode(String name, byte[] bytes) {
    try {
      return Source.decode(name, bytes);
    } catch (SyntaxException malformed) {
      return Source.decode(name, bytes, StandardCharsets.ISO_8859_1);
    }
  }

  /**
   * Reads the grammar that Bison builds tables for. There is none if an error was added.
   *
   * @throws dev.prodigram.runtime.ParseException if the source is not a Yacc file
   */
  public static Optional<YaccGrammar> read(Source source, Problems problems) {
    return read(ForeignGrammar.read(source, problems).file(), Form.AS_BISON, problems);
  }

  static YaccFile parse(Source source, Problems problems) {
    YaccFile file = YaccFileParser.parse(source);
    if (file.rules().isEmpty()) {
      int end = source.text().stripTrailing().length();
      problems.add(Messages.noRules(source.span(end, end).line()));
    }
    return file;
  }

  static Optional<YaccGrammar> read(YaccFile file, Form form, Problems problems) {
    Declarations declarations = new Declarations(file.directives(), problems);
    if (file.rules().isEmpty()) {
      return Optional.empty();
    }
    List<YaccRule> rules = YaccRule.of(file, declarations, form == Form.AS_BISON);
    YaccSymbol start =
        declarations.starts.isEmpty()
            ? declarations.named(file.rules().get(0).name(), 1)
            : declarations.starts.get(0);
    checkSymbols(declarations, rules, problems);
    if (form == Form.WITH_END_TOKEN) {
      List<YaccSymbol> right = List.of(start, declarations.end());
      start = declarations.named("$whole input", start.line);
      rules.add(new YaccRule(start, right, Optional.empty(), start.line));
    }
    if (!problems.hasErrors()) {
      rules = UsefulRules.of(rules, start, problems);
    }
    return problems.hasErrors()
        ? Optional.empty()
        : Optional.of(new Translation(declarations, rules).grammar(start));
  }

  /**
   * The same rules, with the tokens that a lexer spells. A literal has no value to keep, unless it
   * turns out to be a regex.
   */
  YaccGrammar spelledBy(Lexer lexer, String tokenPrefix) {
    Spellings spellings = new Spellings(lexer, grammar, tokenPrefix);
    Lexicon lexicon = spellings.lexicon();
    Set<Terminal> kept = new LinkedHashSet<>(valued);
    grammar.lexicon().tokens().stream()
        .filter(token -> token.spelling() instanceof Lexicon.Literal)
        .forEach(token -> kept.add(token.terminal()));
    kept.removeIf(token -> lexicon.token(token).spelling() instanceof Lexicon.Literal);
    Optional<Terminal> last = end.or(spellings::end);
    last.ifPresent(kept::remove);
    return new YaccGrammar(
        new Grammar(
            grammar.origin(),
            grammar.terminals(),
            grammar.nonterminals(),
            grammar.rules(),
            grammar.start(),
            lexicon,
            grammar.choices()),
        kept,
        last);
  }

  private static void checkSymbols(
      Declarations declarations, List<YaccRule> rules, Problems problems) {
    Set<YaccSymbol> defined = new HashSet<>();
    for (YaccRule rule : rules) {
      if (defined.add(rule.left()) && rule.left().isToken) {
        problems.add(Messages.ruleForToken(rule.left().name, rule.line()));
      }
    }
    List<String> known =
        declarations.symbols().stream()
            .filter(symbol -> symbol.isToken || defined.contains(symbol))
            .map(symbol -> symbol.name)
            .toList();
    for (YaccRule rule : rules) {
      for (YaccSymbol symbol : rule.right()) {
        if (!symbol.isToken && defined.add(symbol)) {
          problems.add(
              symbol.isAnnounced
                  ? Messages.endless(symbol.name, rule.line())
                  : Messages.undefined(symbol.name, known, rule.line()));
        }
      }
    }
    declarations.starts.stream()
        .distinct()
        .skip(1)
        .forEach(start -> problems.add(Messages.secondStart(start.name, start.line)));
  }
}
