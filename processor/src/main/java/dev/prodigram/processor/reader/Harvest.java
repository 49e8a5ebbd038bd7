package dev.prodigram.processor.reader;

import dev.prodigram.processor.declaration.Component;
import dev.prodigram.processor.declaration.Declarations.Preference;
import dev.prodigram.processor.declaration.Declarations.ProductionDeclaration;
import dev.prodigram.processor.declaration.Declarations.SkipDeclaration;
import dev.prodigram.processor.declaration.Declarations.TokenDeclaration;
import dev.prodigram.processor.declaration.Member;
import dev.prodigram.processor.declaration.Target;
import dev.prodigram.processor.problem.Code;
import dev.prodigram.processor.problem.Origin;
import dev.prodigram.processor.problem.Problem;
import dev.prodigram.processor.problem.Problems;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;

/** Turns the annotations of each element that the walk comes to into declarations. */
final class Harvest {
  final List<ProductionDeclaration> productions = new ArrayList<>();
  final List<TokenDeclaration> tokens = new ArrayList<>();
  final ExpectedReader expected;

  /** Whether a refusal may be due to a constant that a later round brings. */
  boolean mayResolveLater;

  private final Members members;
  private final Places places;
  private final Problems problems;
  private final Set<String> refusals = new HashSet<>();

  Harvest(Members members, Places places, Problems problems) {
    this.members = members;
    this.places = places;
    this.problems = problems;
    this.expected = new ExpectedReader(places, problems);
  }

  void type(DeclaredType type) {
    declare(type.asElement(), () -> members.ofType(type));
  }

  void method(ExecutableElement method) {
    expected.read(method);
    declare(method, () -> members.ofMethod(method));
  }

  /**
   * The compiler copies a component's annotations to its field and accessor, where they mislead.
   */
  void component(Element field) {
    Stream.of("Production", "Token", "Expected", "Prefer", "NoSkip", "Skip", "Fork")
        .flatMap(name -> Annotation.all(field, name).stream())
        .findFirst()
        .ifPresent(
            stray ->
                problems.add(
                    new Problem(
                        Code.TYPE_MISMATCH,
                        places.of(Nesting.ownerOf(field)),
                        Messages.onComponent(stray))));
  }

  void field(VariableElement field) {
    expected.read(field);
    if (field.getKind() != ElementKind.ENUM_CONSTANT) {
      declare(field, () -> members.ofRegex(field));
    } else if (Annotation.buildsValues(field)) {
      declare(field, () -> members.ofConstant(field));
    } else {
      try {
        addProduction(
            field,
            members.ofConstant(field),
            "'" + field.getSimpleName().toString().toLowerCase(Locale.ROOT) + "'",
            places.of(field));
      } catch (Refusal hidden) {
        // An enum that the parser cannot see is reported where it is needed, or as an omission.
      }
    }
  }

  private void declare(Element element, Supplier<Member> signature) {
    List<Annotation> notations = Annotation.all(element, "Production");
    Optional<Annotation> token = Annotation.on(element, "Token");
    if (notations.isEmpty()) {
      Stream.of("Prefer", "NoSkip", "Skip", "Fork")
          .flatMap(name -> Annotation.all(element, name).stream())
          .forEach(
              stray ->
                  problems.add(
                      new Problem(
                          Code.BAD_NOTATION, places.of(stray), Messages.needsProduction(stray))));
      Annotation.on(element, "Format")
          .ifPresent(
              stray ->
                  problems.add(
                      new Problem(Code.UNUSED, places.of(stray), Messages.needsProduction(stray))));
    }
    if (notations.isEmpty() && token.isEmpty()) {
      return;
    }
    try {
      Member member = signature.get();
      if (!notations.isEmpty() && element.getKind() == ElementKind.FIELD) {
        throw new Refusal(Code.TYPE_MISMATCH, Messages.productionOnField(element));
      }
      for (int n = 0; n < notations.size(); n++) {
        addProduction(
            element, member, notations.get(n).string("value"), places.of(notations.get(n), n));
      }
      token.ifPresent(annotation -> addToken(annotation, member));
    } catch (Refusal refusal) {
      // A private type spoils every member that mentions it, but is one mistake.
      if (refusals.add(refusal.reason)) {
        problems.add(
            new Problem(
                refusal.code, places.of(token.orElseGet(() -> notations.get(0))), refusal.reason));
      }
    }
  }

  private void addProduction(Element element, Member member, String notation, Origin origin) {
    expected.add(element, origin);
    Optional<Preference> preference =
        Annotation.on(element, "Prefer")
            .map(prefer -> new Preference(prefer.strings("value"), places.of(prefer)));
    productions.add(
        new ProductionDeclaration(
            member,
            notation,
            preference,
            Annotation.on(element, "NoSkip").isPresent(),
            Annotation.on(element, "Skip")
                .map(
                    it ->
                        new SkipDeclaration(
                            it.strings("value"), it.flag("comments", true), places.of(it))),
            Annotation.on(element, "Fork").stream()
                .mapToInt(fork -> fork.integer("priority"))
                .findFirst(),
            origin));
  }

  private void addToken(Annotation token, Member member) {
    Element element = token.element();
    boolean isConstant = element.getKind() == ElementKind.FIELD;
    String regex = token.string("value");
    boolean external = token.flag("external");
    if (isConstant) {
      mayResolveLater |= mayBecomeConstant((VariableElement) element);
      if (!(((VariableElement) element).getConstantValue() instanceof String value)
          || !regex.isEmpty()) {
        throw new Refusal(Code.TYPE_MISMATCH, Messages.needsConstant(element));
      }
      regex = value;
    } else if (member.target() instanceof Target.PassThrough) {
      throw new Refusal(Code.TYPE_MISMATCH, Messages.tokenOnInterface(element));
    } else if (regex.isEmpty() && !external) {
      throw new Refusal(Code.EMPTY_TOKEN, Messages.needsRegex(element));
    }
    if (external
        && (!regex.isEmpty()
            || token.flag("skip")
            || member.components().stream()
                .anyMatch(component -> component.shape() == Component.Shape.CURSOR))) {
      throw new Refusal(Code.BAD_NOTATION, Messages.externalIsNotLexed(element));
    }
    expected.add(element, places.of(token));
    String name = token.string("name");
    tokens.add(
        new TokenDeclaration(
            member,
            !isConstant,
            regex,
            name.isEmpty() ? member.name() : name,
            token.strings("over"),
            token.flag("reserveKeywords"),
            token.strings("except"),
            token.flag("skip"),
            external,
            places.of(token)));
  }

  private static boolean mayBecomeConstant(VariableElement field) {
    return field.getConstantValue() == null
        && field.getModifiers().contains(Modifier.FINAL)
        && field.asType().toString().endsWith("String");
  }
}
