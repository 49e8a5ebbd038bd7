package dev.prodigram.processor.grammar;

import dev.prodigram.processor.declaration.Component;
import dev.prodigram.processor.declaration.Declarations;
import dev.prodigram.processor.declaration.Declarations.PrecedenceDeclaration;
import dev.prodigram.processor.declaration.Declarations.ProductionDeclaration;
import dev.prodigram.processor.declaration.JavaType;
import dev.prodigram.processor.declaration.Member;
import dev.prodigram.processor.declaration.Target;
import dev.prodigram.processor.grammar.Choices.Fixity;
import dev.prodigram.processor.grammar.Reference.ToToken;
import dev.prodigram.processor.notation.Term;
import dev.prodigram.processor.problem.Code;
import dev.prodigram.processor.problem.Problems;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Reads {@code @Precedence} and {@code @Prefer}. */
final class ChoicesBuilder {
  private final Declarations declarations;
  private final TokenLookup lookup;
  private final Names names;
  private final List<Definition> definitions;
  private final Map<ToToken, Terminal> terminals;

  ChoicesBuilder(
      Declarations declarations,
      TokenRegistry tokens,
      Names names,
      List<Definition> definitions,
      Map<ToToken, Terminal> terminals) {
    this.declarations = declarations;
    this.lookup = new TokenLookup(tokens, names);
    this.names = names;
    this.definitions = definitions;
    this.terminals = terminals;
  }

  Choices build(Problems problems) {
    List<Choices.Table> tables = new ArrayList<>();
    Mistake.each(
        declarations.precedences(), problems, declaration -> tables.add(table(declaration)));
    // One table with Yacc's rule gives it to the whole grammar, so one that ranks nothing must go.
    tables.removeIf(
        table -> table.isShared() && (table.levels().isEmpty() || table.scope().isEmpty()));
    Map<Production, Set<Terminal>> preferred = new LinkedHashMap<>();
    Mistake.each(
        definitions.stream()
            .map(Definition::production)
            .filter(production -> production.kind() != Production.Kind.TOKEN)
            .toList(),
        problems,
        production -> {
          ProductionDeclaration declaration = declarations.productions().get(production.index());
          declaration
              .preference()
              .ifPresent(
                  preference ->
                      preferred.put(production, preferred(preference, declaration.member())));
        });
    return new Choices(tables, preferred);
  }

  private Set<Terminal> preferred(Declarations.Preference preference, Member member) {
    List<ToToken> all = new ArrayList<>();
    for (String text : preference.tokens()) {
      Quoted in = new Quoted(text, preference.origin());
      for (Term.Symbol term : in.symbols()) {
        List<ToToken> found = lookup.tokensOf(term, member.scope(), in);
        if (found.isEmpty() && !member.isShared()) {
          throw lookup.unknown(term, in, Stream.empty());
        }
        all.addAll(found);
      }
    }
    return LexiconBuilder.inUse(all.stream(), terminals);
  }

  private Choices.Table table(PrecedenceDeclaration declaration) {
    Set<Production> scope = new LinkedHashSet<>();
    List<Definition> inScope =
        definitions.stream().filter(definition -> applies(declaration, definition)).toList();
    inScope.forEach(definition -> scope.add(definition.production()));
    Set<List<Object>> placed = new HashSet<>();
    List<Choices.Level> levels =
        declaration.levels().stream()
            .map(text -> level(new Quoted(text, declaration.origin()), declaration, placed))
            .filter(level -> !level.operators().isEmpty() || !level.productions().isEmpty())
            .toList();
    return new Choices.Table(
        declaration.origin(), levels, declaration.yacc(), scope, declaration.isShared());
  }

  private boolean applies(PrecedenceDeclaration table, Definition definition) {
    Stream<JavaType> related =
        Stream.of(
                declarations.hierarchy().supertypesOf(definition.result()),
                definition.member().scope())
            .flatMap(Collection::stream);
    // The table of an enum of operators applies to the productions that take one.
    Stream<JavaType> operators =
        definition.components().stream()
            .map(Component::element)
            .filter(type -> type.equals(table.type()) && constantsOf(type).findAny().isPresent());
    return table.everywhere()
        || Stream.concat(related, operators)
            .anyMatch(type -> type.is(table.type().qualifiedName()));
  }

  private Stream<Definition> constantsOf(JavaType type) {
    return definitions.stream()
        .filter(
            definition ->
                definition.target() instanceof Target.Constant && definition.result().equals(type));
  }

  private Choices.Level level(Quoted in, PrecedenceDeclaration table, Set<List<Object>> placed) {
    List<Term.Symbol> terms = in.symbols();
    String first = !terms.isEmpty() && terms.get(0) instanceof Term.Name name ? name.text() : "";
    Fixity fixity =
        Stream.of(Fixity.values())
            .filter(each -> each.keyword().equals(first))
            .findFirst()
            .orElseThrow(() -> in.mistake(Code.BAD_NOTATION, Messages.levelNeedsFixity(), 0));
    if (terms.size() == 1) {
      throw in.mistake(Code.BAD_NOTATION, Messages.emptyLevel(), in.text().length());
    }
    List<ToToken> operators = new ArrayList<>();
    List<Production> productions = new ArrayList<>();
    for (Term.Symbol term : terms.subList(1, terms.size())) {
      List<ToToken> named = lookup.tokensOf(term, List.of(table.type()), in);
      List<Production> owners =
          term instanceof Term.Name name ? productionsOf(name.text(), table, in) : List.of();
      if (named.isEmpty() && owners.isEmpty()) {
        if (table.isShared()) {
          continue;
        }
        throw lookup.unknown(
            term, in, definitions.stream().map(definition -> definition.production().name()));
      }
      // A token may be both a prefix operator and another kind, as minus is.
      if (!placed.add(List.of(named, owners, fixity == Fixity.PREFIX && !named.isEmpty()))) {
        throw in.mistake(
            Code.BAD_NOTATION, Messages.twoLevels(TokenLookup.spell(term)), term.offset());
      }
      operators.addAll(named);
      productions.addAll(owners);
    }
    return new Choices.Level(
        fixity, List.copyOf(LexiconBuilder.inUse(operators.stream(), terminals)), productions);
  }

  /** The productions with that name, or else those of the type with that name. */
  private List<Production> productionsOf(String name, PrecedenceDeclaration table, Quoted in) {
    List<Definition> found =
        definitions.stream().filter(definition -> isNamed(definition, name)).toList();
    if (found.isEmpty()
        && names.symbol(name, List.of(table.type()), in).orElse(null)
            instanceof Reference.ToType type) {
      found =
          definitions.stream()
              .filter(
                  definition ->
                      declarations.hierarchy().isSubtype(definition.result(), type.type()))
              .toList();
    }
    return found.stream().map(Definition::production).distinct().toList();
  }

  private static boolean isNamed(Definition definition, String name) {
    Member member = definition.member();
    String owner = "." + member.scope().get(0).qualifiedName();
    return !definition.isPassThrough()
        && definition.production().kind() != Production.Kind.TOKEN
        && (member.target() instanceof Target.Constructor ? owner : owner + "." + member.name())
            .endsWith("." + name);
  }
}
