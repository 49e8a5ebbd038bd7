package dev.prodigram.processor.grammar;

import dev.prodigram.processor.declaration.Declarations;
import dev.prodigram.processor.declaration.Declarations.TokenDeclaration;
import dev.prodigram.processor.declaration.Hierarchy;
import dev.prodigram.processor.declaration.JavaType;
import dev.prodigram.processor.declaration.Member;
import dev.prodigram.processor.declaration.Target;
import dev.prodigram.processor.problem.Code;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Resolves a name to a token, a type or a rule. Of several with one name, the one declared nearest
 * wins, as in Java.
 */
final class Names {
  /** Something with a name, and the qualified name of the type or package that holds it. */
  private record Named(Reference reference, String holder, String name) {
    String qualified() {
      return holder.isEmpty() ? name : holder + "." + name;
    }
  }

  private final Map<String, List<Named>> symbols = new TreeMap<>();
  private final Map<String, List<Named>> tokens = new TreeMap<>();
  private final Map<String, Set<JavaType.Named>> rules;
  private final Hierarchy hierarchy;

  /** By a template's simple name: the instances that something gives. */
  private final Map<String, Set<JavaType.Named>> instances = new HashMap<>();

  /** Advice for the names that the grammar has but a production cannot use. */
  private final Map<String, String> misuses = new HashMap<>();

  Names(Declarations declarations, Map<String, Set<JavaType.Named>> rules) {
    this.rules = rules;
    this.hierarchy = declarations.hierarchy();
    for (String name : declarations.indentation().isPresent() ? Layout.NAMES : List.<String>of()) {
      add(symbols, new Named(new Reference.ToLayout(name), "", name));
      add(tokens, new Named(new Reference.ToLayout(name), "", name));
    }
    for (JavaType type : declarations.types()) {
      if (type instanceof JavaType.Primitive primitive) {
        add(symbols, new Named(new Reference.ToType(type), "", primitive.kind().keyword()));
        add(symbols, new Named(new Reference.ToType(type), "java.lang", primitive.kind().box()));
      } else if (type instanceof JavaType.Named named && named.arguments().isEmpty()) {
        add(symbols, new Named(new Reference.ToType(type), holderOf(named), named.simpleName()));
      } else if (type instanceof JavaType.Named template
          && !template.packageName().startsWith("java.")) {
        misuses.put(template.simpleName(), Messages.templateAsSymbol(template.simpleName()));
      }
    }
    for (Declarations.ProductionDeclaration production : declarations.productions()) {
      Member member = production.member();
      addInstances(member);
      if (member.target() instanceof Target.Method || member.target() instanceof Target.Constant) {
        misuses.put(member.name(), Messages.memberAsSymbol(member));
      }
    }
    for (TokenDeclaration token : declarations.tokens()) {
      Member member = token.member();
      addInstances(member);
      Reference text = new Reference.ToDeclared(token.origin());
      JavaType.Named owner = member.scope().get(0);
      // A token's record is named as a type already.
      boolean isRecord = member.target() instanceof Target.Constructor;
      String holder = isRecord ? holderOf(owner) : owner.qualifiedName();
      add(tokens, new Named(text, holder, member.name()));
      if (!isRecord) {
        add(
            symbols,
            new Named(
                token.hasValue() ? new Reference.ToTokenValue(token) : text,
                holder,
                member.name()));
      }
    }
    for (TokenDeclaration token : declarations.tokens()) {
      tokens.putIfAbsent(
          token.displayName(),
          List.of(new Named(new Reference.ToDeclared(token.origin()), "", token.displayName())));
    }
  }

  private void addInstances(Member member) {
    for (JavaType type : hierarchy.supertypesOf(member.result())) {
      if (type instanceof JavaType.Named named
          && !named.arguments().isEmpty()
          && !named.packageName().startsWith("java.")) {
        instances.computeIfAbsent(named.simpleName(), name -> new LinkedHashSet<>()).add(named);
      }
    }
  }

  private static String holderOf(JavaType.Named type) {
    String qualified = type.qualifiedName();
    return qualified.substring(0, Math.max(0, qualified.lastIndexOf('.')));
  }

  private static void add(Map<String, List<Named>> table, Named named) {
    List<Named> same = table.computeIfAbsent(named.name(), name -> new ArrayList<>());
    if (!same.contains(named)) {
      same.add(named);
    }
  }

  /** What the name stands for in a member's production, where a value of some type is wanted. */
  Optional<Reference> symbol(String name, Member member, JavaType wanted, Quoted in) {
    // Inside a template, its own name stands for the instance.
    JavaType argument =
        member.isInstance() && name.equals(member.name())
            ? member.result()
            : member.typeArguments().get(name);
    if (argument != null) {
      return Optional.of(new Reference.ToType(argument.unboxed()));
    }
    Set<JavaType.Named> inRule = rules.get(name);
    if (inRule != null) {
      List<JavaType.Named> meant =
          inRule.isEmpty()
              ? List.of()
              : Instances.meant(List.copyOf(inRule), wanted, member, hierarchy);
      return Optional.of(
          new Reference.ToRule(name, meant.size() == inRule.size() ? List.of() : meant));
    }
    return symbol(name, member.scope(), in).or(() -> instance(name, member, wanted));
  }

  private Optional<Reference> instance(String template, Member member, JavaType wanted) {
    List<JavaType.Named> meant =
        Instances.meant(
            List.copyOf(instances.getOrDefault(template, Set.of())), wanted, member, hierarchy);
    return meant.size() == 1 ? Optional.of(new Reference.ToType(meant.get(0))) : Optional.empty();
  }

  Optional<Reference> symbol(String name, List<JavaType.Named> scope, Quoted in) {
    return find(symbols, name, scope, in);
  }

  /** The declared token of that name. */
  Optional<Reference.ToToken> token(String name, List<JavaType.Named> scope, Quoted in) {
    return find(tokens, name, scope, in).map(Reference.ToToken.class::cast);
  }

  Optional<String> misuse(String name) {
    return Optional.ofNullable(misuses.get(name));
  }

  List<String> symbolNames() {
    return Stream.concat(symbols.keySet().stream(), rules.keySet().stream()).toList();
  }

  Set<String> tokenNames() {
    return tokens.keySet();
  }

  private static Optional<Reference> find(
      Map<String, List<Named>> table, String name, List<JavaType.Named> scope, Quoted in) {
    List<Named> matches =
        table.getOrDefault(name.substring(name.lastIndexOf('.') + 1), List.of()).stream()
            .filter(named -> ("." + named.qualified()).endsWith("." + name))
            .toList();
    List<String> holders =
        new ArrayList<>(scope.stream().map(JavaType.Named::qualifiedName).toList());
    holders.add(scope.get(0).packageName());
    for (String holder : matches.size() > 1 ? holders : List.<String>of()) {
      String wanted = new Named(matches.get(0).reference(), holder, name).qualified();
      List<Named> near =
          matches.stream().filter(named -> named.qualified().equals(wanted)).toList();
      if (!near.isEmpty()) {
        matches = near;
        break;
      }
    }
    if (matches.size() > 1) {
      throw in.mistake(
          Code.UNKNOWN_SYMBOL,
          Messages.ambiguousName(name, matches.stream().map(Named::qualified).toList()));
    }
    return matches.stream().findFirst().map(Named::reference);
  }
}
