package dev.prodigram.processor.grammar;

import dev.prodigram.processor.declaration.Component;
import dev.prodigram.processor.declaration.Declarations;
import dev.prodigram.processor.declaration.Declarations.TokenDeclaration;
import dev.prodigram.processor.declaration.JavaType;
import dev.prodigram.processor.declaration.Member;
import dev.prodigram.processor.declaration.Target;
import dev.prodigram.processor.problem.Code;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The definitions that each nonterminal stands for.
 *
 * <p>A type gets those of its subtypes as its own, with no rule from type to subtype. So a record
 * that is reached along two paths counts once, and no time goes on unit reductions.
 */
final class Alternatives {
  private final Map<Reference, List<Definition>> byNonterminal = new HashMap<>();

  /** For messages: the first named rule that gives each type. */
  private final Map<JavaType, String> rules = new HashMap<>();

  private final List<JavaType> types;
  private final List<Declarations.ProductionDeclaration> productions;

  Alternatives(Declarations declarations, List<Definition> definitions) {
    types = declarations.types();
    productions = declarations.productions();
    Map<Member, TokenDeclaration> tokens = new HashMap<>();
    declarations.tokens().forEach(token -> tokens.put(token.member(), token));
    for (Definition definition : definitions) {
      TokenDeclaration token =
          definition.production().kind() == Production.Kind.TOKEN
              ? tokens.get(definition.member())
              : null;
      if (token != null) {
        add(new Reference.ToTokenValue(token), definition);
      }
      if (definition.rule().isPresent()) {
        add(new Reference.ToRule(definition.rule().get()), definition);
        declarations
            .hierarchy()
            .supertypesOf(definition.result())
            .forEach(type -> rules.putIfAbsent(type, definition.rule().get()));
      } else if (token == null || !token.skip()) {
        declarations
            .hierarchy()
            .supertypesOf(definition.result())
            .forEach(type -> add(new Reference.ToType(type), definition));
      }
    }
  }

  private void add(Reference nonterminal, Definition definition) {
    byNonterminal.computeIfAbsent(nonterminal, key -> new ArrayList<>()).add(definition);
  }

  List<Definition> of(Reference nonterminal) {
    if (nonterminal instanceof Reference.ToRule rule && !rule.instances().isEmpty()) {
      return of(new Reference.ToRule(rule.name())).stream()
          .filter(definition -> rule.admits(definition.member()))
          .toList();
    }
    return byNonterminal.getOrDefault(nonterminal, List.of());
  }

  Optional<String> ruleOf(JavaType type) {
    return Optional.ofNullable(rules.get(type));
  }

  /** Checks that something produces each type that the definition mentions. */
  void checkProduced(Definition definition) {
    Quoted in = new Quoted(definition.production().notation(), definition.production().origin());
    for (Pattern.Leaf leaf : Pattern.leaves(definition.pattern()).toList()) {
      if (leaf.reference() instanceof Reference.ToType type && of(type).isEmpty()) {
        boolean isText = Typing.convertsFromText(type.type()) || Typing.isBoolean(type.type());
        throw in.mistake(
            Code.UNKNOWN_SYMBOL,
            isText
                ? Messages.needsToken(leaf.text(), type.type())
                : Messages.nothingProduces(
                    type.type(), ruleOf(type.type()), isTemplate(type.type())));
      }
    }
  }

  private boolean isTemplate(JavaType type) {
    return type instanceof JavaType.Named named
        && !named.packageName().startsWith("java.")
        && types.stream()
            .anyMatch(
                other ->
                    other instanceof JavaType.Named generic
                        && !generic.arguments().isEmpty()
                        && generic.is(named.qualifiedName()));
  }

  /** The definition's pattern, with each enum replaced by a choice of its constants' patterns. */
  Pattern inlined(Definition definition) {
    return Pattern.replace(definition.pattern(), leaf -> inline(leaf, definition));
  }

  private Pattern inline(Pattern.Leaf leaf, Definition into) {
    boolean bound = leaf.component() != Pattern.UNBOUND;
    boolean isFlag =
        bound
            && into.components().get(leaf.component()).shape() == Component.Shape.FLAG
            && !(leaf.reference() instanceof Reference.ToType given
                && Typing.isBoolean(given.type()));
    List<Definition> constants = of(leaf.reference());
    if (!(leaf.reference() instanceof Reference.ToType)
        || !constants.stream().allMatch(constant -> canInline(constant, into))) {
      return isFlag
          ? new Pattern.Leaf(leaf.reference(), leaf.text(), leaf.component(), new Action.Present())
          : leaf;
    }
    List<Pattern> parts = new ArrayList<>();
    for (Definition constant : constants) {
      Action.Value value =
          isFlag ? new Action.Present() : new Action.Constant((Target.Constant) constant.target());
      Pattern body = constant.pattern();
      if (body instanceof Pattern.Leaf only) {
        body = new Pattern.Leaf(only.reference(), only.text(), leaf.component(), value);
      } else {
        // Marked even if unbound, so that lists of this enum have one shape and are shared.
        body = new Pattern.Sequence(List.of(new Pattern.Mark(leaf.component(), value), body));
      }
      parts.add(new Pattern.Inlined(constant.production(), body));
    }
    return new Pattern.Choice(parts);
  }

  /** Inlining must not change which production decides on skipping between a constant's tokens. */
  private boolean canInline(Definition constant, Definition into) {
    return constant.target() instanceof Target.Constant
        && ((constant.production().noSkip() == into.production().noSkip()
                && !hasSkip(constant.production()))
            || constant.pattern() instanceof Pattern.Leaf
            || (constant.pattern() instanceof Pattern.Choice choice
                && choice.parts().stream().allMatch(Pattern.Leaf.class::isInstance)));
  }

  private boolean hasSkip(Production production) {
    return production.kind() != Production.Kind.TOKEN
        && productions.get(production.index()).skip().isPresent();
  }
}
