package dev.prodigram.cli.yacc;

import dev.prodigram.cli.text.Escapes;
import dev.prodigram.cli.yacc.YaccFile.Binding;
import dev.prodigram.cli.yacc.YaccFile.Char;
import dev.prodigram.cli.yacc.YaccFile.Declared;
import dev.prodigram.cli.yacc.YaccFile.Directive;
import dev.prodigram.cli.yacc.YaccFile.Entry;
import dev.prodigram.cli.yacc.YaccFile.Identifier;
import dev.prodigram.cli.yacc.YaccFile.Level;
import dev.prodigram.cli.yacc.YaccFile.Name;
import dev.prodigram.cli.yacc.YaccFile.Option;
import dev.prodigram.cli.yacc.YaccFile.Quoted;
import dev.prodigram.cli.yacc.YaccFile.Start;
import dev.prodigram.cli.yacc.YaccFile.Tag;
import dev.prodigram.cli.yacc.YaccFile.Tokens;
import dev.prodigram.cli.yacc.YaccFile.Types;
import dev.prodigram.processor.problem.Problems;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The symbols of a file, and what its directives say about them. */
final class Declarations {
  private static final Set<String> OPTIONS =
      Set.of(
          """
          code debug default-prec define defines destructor error-verbose expect expect-rr
          file-prefix fixed-output-files glr-parser header initial-action language lex-param
          locations name-prefix no-default-prec no-lines nondeterministic-parser output param
          parse-param printer pure-parser require skeleton token-table union verbose yacc"""
              .split("\\s"));

  private final Map<String, YaccSymbol> symbols = new LinkedHashMap<>();
  private final Problems problems;

  /** The binding of each level, from loosest to tightest. */
  final List<Binding> levels = new ArrayList<>();

  final List<YaccSymbol> starts = new ArrayList<>();

  /** Whether a rule with no {@code %prec} takes the level of its last token. */
  boolean defaultPrecedence = true;

  Declarations(List<Directive> directives, Problems problems) {
    this.problems = problems;
    named("error", 1).isToken = true;
    symbols.put("YYerror", named("error", 1));
    named("YYEOF", 1).isToken = true;
    named("YYUNDEF", 1).isToken = true;
    // Tokens come first, since an alias may be used before it is declared.
    for (Directive directive : directives) {
      if (directive instanceof Tokens tokens) {
        declare(tokens);
      }
    }
    for (Directive directive : directives) {
      if (directive instanceof Level level) {
        declare(level);
      } else if (directive instanceof Types types) {
        types.names().forEach(name -> symbol(name).isAnnounced = true);
      } else if (directive instanceof Start start) {
        start.names().forEach(name -> starts.add(symbol(name)));
      } else if (directive instanceof Option option) {
        apply(option);
      }
    }
  }

  /** Each symbol once, in the order of first mention. */
  List<YaccSymbol> symbols() {
    return symbols.values().stream().distinct().toList();
  }

  /** The end of input: YYEOF, or the token with the number 0. */
  YaccSymbol end() {
    return named("YYEOF", 1);
  }

  YaccSymbol named(String name, int line) {
    return symbols.computeIfAbsent(name, unused -> new YaccSymbol(name, line));
  }

  YaccSymbol symbol(Name name) {
    if (name instanceof Identifier identifier) {
      return named(identifier.text(), name.span().line());
    }
    String text = textOf(name);
    String key = Escapes.quote(text, name instanceof Char ? '\'' : '"');
    if (!symbols.containsKey(key)) {
      YaccSymbol literal = named(key, name.span().line());
      literal.isToken = true;
      literal.text = text;
    }
    return named(key, name.span().line());
  }

  private static String textOf(Name literal) {
    return Escapes.decode(
        literal instanceof Char character ? character.escaped() : ((Quoted) literal).escaped());
  }

  private void declare(Tokens tokens) {
    boolean typed = false;
    for (Entry entry : tokens.entries()) {
      typed |= entry instanceof Tag;
      if (entry instanceof Declared declared) {
        YaccSymbol token = symbol(declared.name());
        token.isToken = true;
        token.isTyped |= typed;
        if (declared.number().filter(number -> number.matches("(0[xX])?0+")).isPresent()) {
          symbols.put("YYEOF", token);
        }
        if (declared.alias().isPresent()) {
          String alias = textOf(declared.alias().get());
          if (symbols.putIfAbsent(Escapes.quote(alias, '"'), token) == null && token.text == null) {
            token.text = alias;
          }
        }
      }
    }
  }

  private void declare(Level level) {
    for (Name operator : level.operators()) {
      YaccSymbol token = symbol(operator);
      if (token.level != YaccSymbol.NO_LEVEL) {
        problems.add(Messages.secondLevel(token.name, operator.span().line()));
      }
      token.isToken = true;
      token.level = levels.size();
    }
    levels.add(level.binding());
  }

  private void apply(Option option) {
    String name = option.name().substring(1).replace('_', '-');
    if (!OPTIONS.contains(name)) {
      problems.add(Messages.unknownDirective(option.name(), option.span().line()));
    } else if (name.endsWith("default-prec")) {
      defaultPrecedence = !name.startsWith("no-");
    }
  }
}
