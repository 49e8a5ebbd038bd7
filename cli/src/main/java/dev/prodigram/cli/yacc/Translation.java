package dev.prodigram.cli.yacc;

import static java.util.Objects.requireNonNull;

import dev.prodigram.processor.grammar.Choices;
import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.grammar.Nonterminal;
import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Symbol;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.problem.Origin;
import dev.prodigram.processor.regex.Regex;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Turns a file's useful rules into the processor's records. */
final class Translation {
  private final Declarations declarations;
  private final List<YaccRule> rules;
  private final Map<YaccSymbol, Symbol> symbols = new HashMap<>();
  private final List<Terminal> terminals = new ArrayList<>(List.of(Terminal.END));
  private final List<Nonterminal> nonterminals = new ArrayList<>();
  private final List<Lexicon.Token> tokens = new ArrayList<>();
  private final Set<String> spelled = new HashSet<>();

  Translation(Declarations declarations, List<YaccRule> rules) {
    this.declarations = declarations;
    this.rules = rules;
  }

  YaccGrammar grammar(YaccSymbol start) {
    Origin origin = new Origin(rules.get(0).line(), start.name);
    tokens.add(token(Terminal.END, new Lexicon.Unspelled(), origin));
    for (YaccRule rule : rules) {
      if (!symbols.containsKey(rule.left())) {
        nonterminals.add(
            new Nonterminal(nonterminals.size(), rule.left().name, Nonterminal.Role.DECLARED));
        symbols.put(rule.left(), nonterminals.get(nonterminals.size() - 1));
      }
    }
    Set<YaccSymbol> used = new HashSet<>();
    rules.forEach(rule -> used.addAll(rule.right()));
    List<YaccSymbol> usedTokens =
        declarations.symbols().stream().filter(it -> it.isToken && used.contains(it)).toList();
    usedTokens.forEach(this::addToken);
    List<Rule> translated = IntStream.range(0, rules.size()).mapToObj(this::rule).toList();
    Grammar grammar =
        new Grammar(
            origin,
            List.copyOf(terminals),
            List.copyOf(nonterminals),
            translated,
            (Nonterminal) symbol(start),
            new Lexicon(List.copyOf(tokens), List.of(space(origin))),
            choices(usedTokens, translated, origin));
    // Without any types, every token has a value of the one type that there is.
    boolean untyped = usedTokens.stream().noneMatch(token -> token.isTyped);
    Set<Terminal> valued = new LinkedHashSet<>();
    for (YaccSymbol token : usedTokens) {
      if (token.spelling().isEmpty() && (untyped || token.isTyped) && !token.name.equals("error")) {
        valued.add((Terminal) symbol(token));
      }
    }
    Optional<Terminal> end = Optional.ofNullable((Terminal) symbols.get(declarations.end()));
    end.ifPresent(valued::remove);
    return new YaccGrammar(grammar, valued, end);
  }

  private void addToken(YaccSymbol symbol) {
    Terminal terminal = new Terminal(terminals.size(), symbol.name);
    // '+' and "+" are two tokens to Bison, and one text cannot stand for both.
    Lexicon.Spelling spelling =
        symbol
            .spelling()
            .filter(spelled::add)
            .<Lexicon.Spelling>map(text -> new Lexicon.Literal(text, false))
            .orElseGet(Lexicon.Unspelled::new);
    terminals.add(terminal);
    tokens.add(token(terminal, spelling, new Origin(symbol.line, symbol.name)));
    symbols.put(symbol, terminal);
  }

  private static Lexicon.Token token(Terminal terminal, Lexicon.Spelling spelling, Origin origin) {
    return new Lexicon.Token(terminal, spelling, false, Set.of(), Set.of(), false, origin);
  }

  /** The file says nothing of its lexer, but examples read best with spaces between tokens. */
  private static Lexicon.Skip space(Origin origin) {
    return new Lexicon.Space("space", Regex.literal(" ", false), origin);
  }

  private Rule rule(int index) {
    YaccRule rule = rules.get(index);
    String name = rule.left().name;
    Production production =
        new Production(
            index,
            name,
            rule.notation(),
            Production.Kind.NODE,
            false,
            new Origin(rule.line(), name));
    return new Rule(
        index,
        (Nonterminal) symbol(rule.left()),
        rule.right().stream().map(this::symbol).toList(),
        List.of(production));
  }

  private Choices choices(List<YaccSymbol> usedTokens, List<Rule> translated, Origin origin) {
    List<Choices.Level> levels = new ArrayList<>();
    for (YaccFile.Binding binding : declarations.levels) {
      levels.add(new Choices.Level(fixity(binding), new ArrayList<>(), new ArrayList<>()));
    }
    for (YaccSymbol token : usedTokens) {
      if (token.level != YaccSymbol.NO_LEVEL) {
        levels.get(token.level).operators().add((Terminal) symbol(token));
      }
    }
    // A rule that must not take its last token's level is kept out of the table's scope.
    Set<Production> scope = new LinkedHashSet<>();
    for (Rule rule : translated) {
      Optional<YaccSymbol> named = rules.get(rule.index()).precedence();
      if (named.isPresent() && named.get().level != YaccSymbol.NO_LEVEL) {
        levels.get(named.get().level).productions().add(rule.production());
        scope.add(rule.production());
      } else if (named.isEmpty() && declarations.defaultPrecedence) {
        scope.add(rule.production());
      }
    }
    return new Choices(List.of(new Choices.Table(origin, levels, true, scope)), Map.of());
  }

  private static Choices.Fixity fixity(YaccFile.Binding binding) {
    return switch (binding) {
      case LEFT -> Choices.Fixity.LEFT;
      case RIGHT -> Choices.Fixity.RIGHT;
      case NONASSOC -> Choices.Fixity.NONASSOC;
      case PRECEDENCE -> Choices.Fixity.PREFIX;
    };
  }

  private Symbol symbol(YaccSymbol symbol) {
    return requireNonNull(symbols.get(symbol));
  }
}
