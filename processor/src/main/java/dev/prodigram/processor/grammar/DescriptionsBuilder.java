package dev.prodigram.processor.grammar;

import dev.prodigram.processor.declaration.Declarations;
import dev.prodigram.processor.declaration.ExpectedDeclarations;
import dev.prodigram.processor.declaration.Hierarchy;
import dev.prodigram.processor.declaration.JavaType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Gives each rule the text of the widest {@code @Expected} that is true of it. Subtypes are
 * flattened, so a type's text goes to the rules of its subtypes, but only where any value of the
 * type could stand: where just a literal can come, an error must not ask for "an expression".
 */
final class DescriptionsBuilder {
  private final ExpectedDeclarations expected;
  private final Hierarchy hierarchy;
  private final Expansion expansion;
  private final Map<Integer, JavaType> typeOfNonterminal = new HashMap<>();
  private final Map<Symbol, List<Rule>> rulesOf = new HashMap<>();
  private final Map<Production, Definition> constants = new HashMap<>();
  private final Map<Symbol, Set<Symbol>> beginningsOfSymbols = new HashMap<>();
  private final Map<JavaType, Set<Symbol>> beginningsOfTypes = new HashMap<>();

  private DescriptionsBuilder(
      Declarations declarations, List<Definition> definitions, Expansion expansion) {
    this.expected = declarations.expected();
    this.hierarchy = declarations.hierarchy();
    this.expansion = expansion;
    expansion.nonterminals.forEach(
        (reference, symbol) -> {
          if (reference instanceof Reference.ToType named) {
            typeOfNonterminal.put(symbol.original(), named.type());
          }
        });
    for (Rule rule : expansion.rules.rules) {
      rulesOf.computeIfAbsent(rule.left(), left -> new ArrayList<>()).add(rule);
    }
    for (Definition definition : definitions) {
      if (definition.production().kind() == Production.Kind.CONSTANT) {
        constants.put(definition.production(), definition);
      }
    }
  }

  static Descriptions build(
      Declarations declarations, List<Definition> definitions, Expansion expansion) {
    if (declarations.expected().ofTypes().isEmpty()
        && declarations.expected().ofMembers().isEmpty()) {
      return Descriptions.NONE;
    }
    DescriptionsBuilder builder = new DescriptionsBuilder(declarations, definitions, expansion);
    Map<Rule, String> ofRules = new HashMap<>();
    Map<Rule, Map<Integer, String>> ofConstants = new HashMap<>();
    for (Rule rule : expansion.rules.rules) {
      builder.ofRule(rule).ifPresent(text -> ofRules.put(rule, text));
      ofConstants.put(rule, builder.ofConstantsIn(rule));
    }
    return new Descriptions(ofRules, ofConstants);
  }

  private Optional<String> ofRule(Rule rule) {
    return resultOf(rule)
        .flatMap(result -> text(rule.production(), result, type -> admits(rule.left(), type)));
  }

  private Optional<JavaType> resultOf(Rule rule) {
    return !rule.left().isHelper()
            && expansion.rules.actions.get(rule.index()) instanceof Action.Build build
        ? Optional.of(build.result())
        : Optional.empty();
  }

  /** The text of the widest type that fits the place, or else the production's own. */
  private Optional<String> text(Production production, JavaType result, Predicate<JavaType> fits) {
    return hierarchy.supertypesOf(result).stream()
        .filter(type -> textOf(type).isPresent() && fits.test(type))
        .min(
            Comparator.comparingInt((JavaType type) -> hierarchy.supertypesOf(type).size())
                .thenComparing(JavaType::toString))
        .flatMap(this::textOf)
        .or(() -> Optional.ofNullable(expected.ofMembers().get(production.origin())));
  }

  private Optional<String> textOf(JavaType type) {
    return type instanceof JavaType.Named named
        ? Optional.ofNullable(expected.ofTypes().get(named.qualifiedName()))
        : Optional.empty();
  }

  /** A named rule, like a level of precedence, admits a type if it begins in all the same ways. */
  private boolean admits(Nonterminal left, JavaType type) {
    JavaType own = typeOfNonterminal.get(left.original());
    if (own != null) {
      return hierarchy.isSubtype(type, own);
    }
    return beginningsOfSymbols
        .computeIfAbsent(left, symbol -> beginnings(rulesOf.getOrDefault(symbol, List.of())))
        .containsAll(beginningsOfTypes.computeIfAbsent(type, this::beginnings));
  }

  private Set<Symbol> beginnings(JavaType type) {
    return beginnings(
        expansion.rules.rules.stream()
            .filter(rule -> resultOf(rule).filter(it -> hierarchy.isSubtype(it, type)).isPresent())
            .toList());
  }

  /** The terminals that the rules' first symbols lead to. */
  private Set<Symbol> beginnings(List<Rule> rules) {
    Set<Symbol> seen = new HashSet<>();
    Deque<Rule> pending = new ArrayDeque<>(rules);
    while (!pending.isEmpty()) {
      List<Symbol> right = pending.remove().right();
      if (!right.isEmpty() && seen.add(right.get(0))) {
        pending.addAll(rulesOf.getOrDefault(right.get(0), List.of()));
      }
    }
    seen.removeIf(Nonterminal.class::isInstance);
    return seen;
  }

  /** A rule does not record where a constant was inlined, but the constant's tokens show it. */
  private Map<Integer, String> ofConstantsIn(Rule rule) {
    Map<Integer, String> texts = new HashMap<>();
    for (Production owner : rule.owners().subList(1, rule.owners().size())) {
      Definition constant = constants.get(owner);
      if (constant == null) {
        continue;
      }
      Set<Symbol> own =
          Pattern.leaves(constant.pattern())
              .flatMap(expansion::symbolsOf)
              .collect(Collectors.toSet());
      List<Symbol> right = rule.right();
      for (int i = 0; i < right.size(); i++) {
        int position = i;
        if (own.contains(right.get(i)) && (i == 0 || !own.contains(right.get(i - 1)))) {
          text(owner, constant.result(), type -> hierarchy.isSubtype(type, constant.result()))
              .ifPresent(text -> texts.put(position, text));
        }
      }
    }
    return texts;
  }
}
