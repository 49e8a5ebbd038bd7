package dev.prodigram.processor.grammar;

import dev.prodigram.processor.declaration.Declarations;
import dev.prodigram.processor.declaration.Declarations.Header;
import dev.prodigram.processor.declaration.Declarations.ProductionDeclaration;
import dev.prodigram.processor.declaration.Declarations.TokenDeclaration;
import dev.prodigram.processor.declaration.JavaType;
import dev.prodigram.processor.notation.Notation;
import dev.prodigram.processor.problem.Problems;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * This stage's steps in order. Each runs only if those before found no error, so one mistake gives
 * one message.
 */
public final class GrammarBuilder {
  /** What the stage hands on. */
  public record Result(Grammar grammar, Semantics semantics, List<Loss> losses) {}

  private final Declarations declarations;
  private final Header header;
  private final Problems problems;
  private final TokenRegistry tokens;
  private final List<Notation> notations = new ArrayList<>();

  /** Each rule's name, with the instances of templates that have a production in it. */
  private final Map<String, Set<JavaType.Named>> rules = new TreeMap<>();

  private GrammarBuilder(Declarations declarations, Problems problems) {
    this.declarations = declarations;
    this.header = declarations.header();
    this.problems = problems;
    this.tokens = new TokenRegistry(header.ignoreCase());
  }

  /** The grammar, or nothing if an error was reported. */
  public static Optional<Result> build(Declarations declarations, Problems problems) {
    try {
      return new GrammarBuilder(declarations, problems)
          .build()
          .filter(result -> !problems.hasErrors());
    } catch (Mistake mistake) {
      problems.add(mistake.problem());
      return Optional.empty();
    }
  }

  private Optional<Result> build() {
    Mistake.each(declarations.tokens(), problems, tokens::declare);
    declarations.indentation().ifPresent(tokens::declare);
    Mistake.each(declarations.productions(), problems, this::parse);
    if (problems.hasErrors()) {
      return Optional.empty();
    }
    Names names = new Names(declarations, rules);
    Definitions definer = new Definitions(names, tokens);
    List<Definition> bound = define(definer);
    if (problems.hasErrors()) {
      return Optional.empty();
    }
    ValueTypes types = new ValueTypes(bound);
    Typing typing = new Typing(declarations, types, bound);
    List<Definition> definitions = new ArrayList<>();
    Mistake.each(bound, problems, definition -> definitions.add(typing.check(definition)));
    LexiconBuilder lexicon = new LexiconBuilder(declarations, tokens, names, problems);
    if (problems.hasErrors()) {
      return Optional.empty();
    }
    Alternatives alternatives = new Alternatives(declarations, definitions);
    Mistake.each(definitions, problems, alternatives::checkProduced);
    if (problems.hasErrors()) {
      return Optional.empty();
    }
    Start entry = new Start(declarations);
    Reference start = entry.symbol(rules.keySet(), alternatives, definitions);
    Expansion expansion = new Expansion(start, alternatives, tokens);
    Grammar grammar =
        new Grammar(
            header.origin(),
            Stream.concat(Stream.of(Terminal.END), expansion.terminals.values().stream()).toList(),
            expansion.rules.nonterminals,
            expansion.rules.rules,
            expansion.start,
            lexicon.build(expansion.terminals),
            new ChoicesBuilder(declarations, tokens, names, definitions, expansion.terminals)
                .build(problems));
    Derivations.checkProductive(grammar, problems);
    Derivations.checkEmptyTokens(grammar, problems);
    Unused.report(declarations, definitions, expansion, problems);
    Map<Nonterminal, JavaType.Kind> primitives = new HashMap<>();
    expansion.nonterminals.forEach(
        (reference, symbol) ->
            types.primitiveOf(reference).ifPresent(kind -> primitives.put(symbol, kind)));
    SortedMap<Integer, Action.Build> cursors = new TreeMap<>();
    lexicon
        .cursors(expansion.terminals)
        .forEach((kind, token) -> cursors.put(kind, definer.call(token)));
    Semantics semantics =
        new Semantics(
            expansion.rules.actions,
            primitives,
            cursors,
            LexiconBuilder.inUse(
                declarations.tokens().stream()
                    .filter(TokenDeclaration::external)
                    .map(token -> new Reference.ToDeclared(token.origin())),
                expansion.terminals),
            declarations.indentation().map(layout -> Layout.of(layout, expansion.terminals)),
            forks(definitions),
            entry.resultType(types.of(start)),
            DescriptionsBuilder.build(declarations, definitions, expansion));
    List<Loss> losses =
        definitions.stream().flatMap(each -> Losses.of(each, expansion, tokens).stream()).toList();
    return Optional.of(new Result(grammar, semantics, losses));
  }

  private void parse(ProductionDeclaration declaration) {
    Notation notation = new Quoted(declaration.notation(), declaration.origin()).notation();
    notations.add(notation);
    if (notation.rule().isPresent()) {
      Set<JavaType.Named> instances =
          rules.computeIfAbsent(notation.rule().get(), name -> new LinkedHashSet<>());
      if (declaration.member().isInstance()) {
        instances.add((JavaType.Named) declaration.member().result());
      }
    }
  }

  private List<Definition> define(Definitions definer) {
    List<Definition> definitions = new ArrayList<>();
    int productions = notations.size();
    Mistake.each(
        IntStream.range(0, productions + declarations.tokens().size()).boxed().toList(),
        problems,
        index -> {
          if (index < productions) {
            definitions.addAll(
                definer.of(index, declarations.productions().get(index), notations.get(index)));
          } else if (declarations.tokens().get(index - productions).hasValue()) {
            definitions.add(definer.of(index, declarations.tokens().get(index - productions)));
          }
        });
    definitions.sort(Comparator.comparingInt(definition -> definition.production().origin().id()));
    return definitions;
  }

  private Map<Production, Integer> forks(List<Definition> definitions) {
    Map<Production, Integer> forks = new LinkedHashMap<>();
    definitions.stream()
        .map(Definition::production)
        .filter(production -> production.kind() != Production.Kind.TOKEN)
        .forEach(
            production ->
                declarations
                    .productions()
                    .get(production.index())
                    .forkPriority()
                    .ifPresent(priority -> forks.put(production, priority)));
    return forks;
  }
}
