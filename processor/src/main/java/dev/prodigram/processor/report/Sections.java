package dev.prodigram.processor.report;

import dev.prodigram.processor.declaration.Declarations;
import dev.prodigram.processor.declaration.JavaType;
import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Nonterminal;
import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Symbol;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** A grammar's productions, under the types and rules that they are alternatives of. */
final class Sections {
  /** A nonterminal, or an enum that was inlined wherever it is used. */
  record Section(String name, String anchor, Set<Production> productions) {}

  private final Map<Nonterminal, Section> ofSymbol = new LinkedHashMap<>();
  private final Map<String, Section> ofEnum = new LinkedHashMap<>();
  private final Map<Production, Set<Symbol>> mentions = new HashMap<>();

  Sections(Declarations declarations, Grammar grammar) {
    for (Nonterminal symbol : grammar.nonterminals()) {
      if (!symbol.isHelper()) {
        ofSymbol.put(symbol, section(symbol.name(), "n" + symbol.index()));
      }
    }
    for (Rule rule : grammar.rules()) {
      Section section = ofSymbol.get(rule.left());
      if (section != null) {
        section.productions().add(rule.production());
      }
      for (Production owner : rule.owners()) {
        mentions.computeIfAbsent(owner, key -> new LinkedHashSet<>()).addAll(rule.right());
        if (owner.kind() == Production.Kind.CONSTANT
            && (section == null || !owner.equals(rule.production()))) {
          JavaType type = declarations.productions().get(owner.index()).member().result();
          ofEnum
              .computeIfAbsent(key(type), key -> section(type.toString(), "e" + ofEnum.size()))
              .productions()
              .add(owner);
        }
      }
    }
  }

  private static Section section(String name, String anchor) {
    return new Section(
        name,
        anchor,
        new TreeSet<>(
            Comparator.comparingInt((Production it) -> it.origin().id())
                .thenComparingInt(Production::index)));
  }

  private static String key(JavaType type) {
    return type instanceof JavaType.Named named ? named.qualifiedName() : type.toString();
  }

  /** From the start symbol outwards. */
  List<Section> all() {
    return Stream.concat(ofSymbol.values().stream(), ofEnum.values().stream()).toList();
  }

  /** The largest sections of which this one has every production, as a type has its subtypes'. */
  List<Section> partsOf(Section whole) {
    List<Section> parts = ofSymbol.values().stream().filter(part -> isPart(part, whole)).toList();
    return parts.stream().filter(part -> parts.stream().noneMatch(it -> isPart(part, it))).toList();
  }

  private static boolean isPart(Section part, Section whole) {
    return part.productions().size() < whole.productions().size()
        && whole.productions().containsAll(part.productions());
  }

  /** The section that a type stands for in a production. */
  Optional<Section> find(JavaType type, Production in) {
    return Optional.ofNullable(ofEnum.get(key(type))).or(() -> find(type.unboxed().toString(), in));
  }

  /** Namesakes are told apart by which of them the production's rules mention. */
  Optional<Section> find(String name, Production in) {
    return Stream.concat(
            symbolsOf(in).stream()
                .flatMap(
                    it -> Stream.ofNullable(it instanceof Nonterminal ? ofSymbol.get(it) : null)),
            ofEnum.values().stream())
        .filter(section -> section.name().equals(name))
        .findFirst();
  }

  Set<Symbol> symbolsOf(Production production) {
    return mentions.getOrDefault(production, Set.of());
  }
}
