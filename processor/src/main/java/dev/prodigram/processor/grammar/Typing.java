package dev.prodigram.processor.grammar;

import static java.util.Objects.requireNonNull;

import dev.prodigram.processor.declaration.Component;
import dev.prodigram.processor.declaration.Component.Shape;
import dev.prodigram.processor.declaration.Declarations;
import dev.prodigram.processor.declaration.Hierarchy;
import dev.prodigram.processor.declaration.JavaType;
import dev.prodigram.processor.declaration.Member;
import dev.prodigram.processor.problem.Code;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Checks that each component gets as many values as its type holds, and values of that type. */
final class Typing {
  private static final Set<String> FROM_TEXT =
      Set.of(
          "java.lang.String",
          "java.lang.CharSequence",
          "java.lang.Object",
          "java.math.BigInteger",
          "java.math.BigDecimal");

  private final Hierarchy hierarchy;
  private final Set<JavaType> holders;
  private final ValueTypes types;

  private final IdentityHashMap<Member, List<Definition>> byMember = new IdentityHashMap<>();

  Typing(Declarations declarations, ValueTypes types, List<Definition> definitions) {
    this.hierarchy = declarations.hierarchy();
    this.holders = declarations.holders();
    this.types = types;
    for (Definition definition : definitions) {
      byMember.computeIfAbsent(definition.member(), member -> new ArrayList<>()).add(definition);
    }
  }

  static boolean isBoolean(JavaType type) {
    return type instanceof JavaType.Primitive primitive
        && primitive.kind() == JavaType.Kind.BOOLEAN;
  }

  static boolean convertsFromText(JavaType type) {
    if (type instanceof JavaType.Primitive primitive) {
      return EnumSet.of(JavaType.Kind.INT, JavaType.Kind.LONG, JavaType.Kind.DOUBLE)
          .contains(primitive.kind());
    }
    return type instanceof JavaType.Named named && FROM_TEXT.contains(named.qualifiedName());
  }

  /** The definition with the shapes of its components, and a pass-through's result, settled. */
  Definition check(Definition definition) {
    if (definition.production().kind() == Production.Kind.TOKEN) {
      return definition;
    }
    Quoted in = new Quoted(definition.production().notation(), definition.production().origin());
    if (definition.isPassThrough()) {
      return checkPassThrough(definition, in);
    }
    List<Component> components =
        IntStream.range(0, definition.components().size())
            .mapToObj(index -> check(definition, index, in))
            .toList();
    return definition.with(components, definition.result());
  }

  private Definition checkPassThrough(Definition definition, Quoted in) {
    if (!Occurrences.of(0, definition.pattern()).equals(Occurrences.ONCE)) {
      throw in.mistake(
          Code.TYPE_MISMATCH, Messages.passThroughNeedsOneSymbol(definition.member().name()));
    }
    JavaType declared = definition.result();
    Set<JavaType> given = types.of(definition);
    Optional<JavaType> misfit =
        given.stream().filter(type -> !hierarchy.isSubtype(type, declared)).findFirst();
    if (misfit.isPresent() && definition.rule().isEmpty() && !holders.contains(declared)) {
      throw in.mistake(Code.TYPE_MISMATCH, Messages.passThroughMisfit(misfit.get(), declared));
    }
    JavaType result = misfit.isPresent() ? hierarchy.common(given) : declared;
    return definition.with(Definitions.valueOnly(result), result);
  }

  /**
   * Where a {@code @Nullable} would not be seen, a part that can be absent is taken to have one.
   */
  private Component declared(Definition definition, int index) {
    Component component = definition.components().get(index);
    boolean isNullable =
        definition.member().mayHideNullable()
            && component.shape() == Shape.ONE
            && !(component.type() instanceof JavaType.Primitive primitive && !primitive.boxed())
            && Occurrences.of(index, definition.pattern()).least() == 0
            && (!isBoolean(component.type()) || hasValues(definition.member(), index));
    return isNullable
        ? new Component(component.name(), component.type(), Shape.NULLABLE, component.type())
        : component;
  }

  /** Whether a {@code Boolean} is given booleans, and so is no flag. */
  private boolean hasValues(Member member, int index) {
    return definitionsOf(member).stream()
        .flatMap(definition -> definition.leavesOf(index).stream())
        .anyMatch(leaf -> givesOnly(leaf, member.components().get(index).type()));
  }

  private boolean isMentioned(Member member, int index) {
    return definitionsOf(member).stream()
        .anyMatch(definition -> Occurrences.of(index, definition.pattern()).most() > 0);
  }

  private List<Definition> definitionsOf(Member member) {
    return requireNonNull(byMember.get(member));
  }

  private Component check(Definition definition, int index, Quoted in) {
    Member member = definition.member();
    Component declared = declared(definition, index);
    if (declared.shape() == Shape.SPAN) {
      return declared;
    }
    if (declared.shape() == Shape.CURSOR) {
      throw in.mistake(Code.TYPE_MISMATCH, Messages.cursorOutsideToken(declared));
    }
    Occurrences occurrences = Occurrences.of(index, definition.pattern());
    List<Pattern.Leaf> leaves = definition.leavesOf(index);
    Component component = reshape(declared, occurrences, leaves);
    if (occurrences.most() == 0
        && (component.shape() == Shape.ONE || !isMentioned(member, index))) {
      throw in.mistake(
          Code.UNBOUND_COMPONENT, Messages.unbound(member, component, definition.rule()));
    }
    if (occurrences.most() > 1 && component.shape() != Shape.LIST) {
      throw in.mistake(Code.TYPE_MISMATCH, Messages.needsList(component));
    }
    if (occurrences.least() == 0
        && component.shape() == Shape.ONE
        && declared.shape() == Shape.ONE
        && !isBoolean(component.type())) {
      throw in.mistake(Code.TYPE_MISMATCH, Messages.needsOptional(component, member));
    }
    if (component.shape() == Shape.FLAG && occurrences.least() > 0 && leaves.size() > 1) {
      throw in.mistake(Code.TYPE_MISMATCH, Messages.flagAlwaysTrue(component));
    }
    if (component.shape() != Shape.FLAG) {
      leaves.forEach(leaf -> checkValue(leaf, component, in));
    }
    return component;
  }

  /**
   * A symbol whose values have the component's whole type, be that a list or a boolean, gives it as
   * it is. Where that symbol is absent, a list or an optional is empty, and a boolean is false.
   */
  private Component reshape(
      Component component, Occurrences occurrences, List<Pattern.Leaf> leaves) {
    boolean isContainer = component.shape() == Shape.LIST || component.shape() == Shape.OPTIONAL;
    boolean isFlagLike = component.shape() == Shape.ONE && isBoolean(component.type());
    boolean whole =
        occurrences.most() == 1
            && (occurrences.least() == 1 || isContainer || isFlagLike)
            && !leaves.isEmpty()
            && leaves.stream().allMatch(leaf -> givesOnly(leaf, component.type()));
    if (isFlagLike && !whole) {
      return new Component(component.name(), component.type(), Shape.FLAG, component.type());
    }
    return whole
        ? new Component(component.name(), component.type(), Shape.ONE, component.type())
        : component;
  }

  private boolean givesOnly(Pattern.Leaf leaf, JavaType wanted) {
    Set<JavaType> given = types.of(leaf.reference());
    return !given.isEmpty() && given.stream().allMatch(type -> hierarchy.isSubtype(type, wanted));
  }

  private Optional<String> producerOf(JavaType type) {
    return byMember.values().stream()
        .flatMap(List::stream)
        .filter(
            each ->
                each.rule().isEmpty()
                    && !each.isPassThrough()
                    && hierarchy.isSubtype(each.result(), type))
        .map(each -> each.member().name())
        .sorted()
        .findFirst();
  }

  private void checkValue(Pattern.Leaf leaf, Component component, Quoted in) {
    if (leaf.reference() instanceof Reference.ToToken) {
      if (!convertsFromText(component.element())) {
        throw in.mistake(
            Code.TYPE_MISMATCH,
            isBoolean(component.element())
                ? Messages.flagInContainer(component)
                : producerOf(component.element())
                    .map(producer -> Messages.alreadyProduced(component, producer))
                    .orElseGet(() -> Messages.noConversion(component.name(), component.element())));
      }
      return;
    }
    for (JavaType given : types.of(leaf.reference())) {
      if (!hierarchy.isSubtype(given, component.element())) {
        throw in.mistake(Code.TYPE_MISMATCH, Messages.misfit(leaf.text(), given, component));
      }
    }
  }
}
