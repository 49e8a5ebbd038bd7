package dev.prodigram.processor.reader;

import dev.prodigram.processor.declaration.JavaType;
import dev.prodigram.processor.declaration.TreeDeclarations.Answer;
import dev.prodigram.processor.declaration.TreeDeclarations.Inverse;
import dev.prodigram.processor.problem.Code;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;

/** Tells from two signatures whether one method can undo the other. */
final class InverseFit {
  private final Types types;
  private final Provenance provenance;
  private final JavaTypes javaTypes;

  InverseFit(Types types, Provenance provenance) {
    this.provenance = provenance;
    this.types = types;
    this.javaTypes = new JavaTypes(types);
  }

  Optional<Inverse> fit(ExecutableElement method, ExecutableElement factory) {
    VariableElement parameter = method.getParameters().get(0);
    TypeMirror taken = boxed(parameter.asType());
    TypeMirror built = boxed(factory.getReturnType());
    if (!types.isSubtype(taken, built) && !types.isSubtype(built, taken)) {
      return Optional.empty();
    }

    TypeMirror result = method.getReturnType();
    Optional<Answer> whole = answer(result, factory);
    // A parameter of type Object would take the Optional itself.
    Optional<Answer> wrapped =
        javaTypes.convert(result).is("java.util.Optional")
            ? ((DeclaredType) result)
                .getTypeArguments().stream().findFirst().flatMap(inner -> answer(inner, factory))
            : Optional.empty();
    return wrapped
        .or(() -> whole)
        .map(
            answer ->
                new Inverse(
                    JavaTypes.raw(Nesting.typesAround(method).get(0)),
                    method.getSimpleName().toString(),
                    javaTypes.convert(taken),
                    provenance.isNullable(parameter),
                    wrapped.isPresent(),
                    answer));
  }

  private Optional<Answer> answer(TypeMirror result, ExecutableElement factory) {
    List<? extends VariableElement> arguments = arguments(factory);
    JavaType type = javaTypes.convert(result).unboxed();
    if (hasCursor(factory)) {
      return Optional.of(Answer.ARGUMENT).filter(answer -> type.equals(JavaType.Named.STRING));
    }
    if (arguments.isEmpty()) {
      return Optional.of(Answer.WHETHER)
          .filter(answer -> type.equals(new JavaType.Primitive(JavaType.Kind.BOOLEAN, false)));
    }
    if (arguments.size() == 1 && gives(result, arguments.get(0))) {
      return Optional.of(Answer.ARGUMENT);
    }
    if (result.getKind() != TypeKind.DECLARED) {
      return Optional.empty();
    }
    return Optional.of(Answer.RECORD)
        .filter(
            answer ->
                arguments.stream()
                    .allMatch(argument -> hasComponent((DeclaredType) result, argument)));
  }

  private boolean hasComponent(DeclaredType record, VariableElement argument) {
    Templates templates = new Templates(types, javaTypes);
    return ((TypeElement) record.asElement())
        .getRecordComponents().stream()
            .filter(
                component -> component.getSimpleName().contentEquals(provenance.nameOf(argument)))
            .anyMatch(component -> gives(templates.typeOf(component, record), argument));
  }

  private boolean gives(TypeMirror given, VariableElement argument) {
    return types.isSubtype(boxed(given), boxed(argument.asType()));
  }

  /** Says what the method would have to be like. */
  Refusal misfit(ExecutableElement method, ExecutableElement factory) {
    List<String> wanted =
        arguments(factory).stream()
            .map(
                argument ->
                    javaTypes.convert(argument.asType()) + " " + provenance.nameOf(argument))
            .toList();
    return new Refusal(
        Code.TYPE_MISMATCH,
        Messages.misfit(
            method,
            factory,
            javaTypes.convert(factory.getReturnType()),
            Messages.wanted(hasCursor(factory), wanted)));
  }

  private List<? extends VariableElement> arguments(ExecutableElement factory) {
    return factory.getParameters().stream()
        .filter(
            parameter -> !javaTypes.convert(parameter.asType()).is("dev.prodigram.runtime.Span"))
        .toList();
  }

  private boolean hasCursor(ExecutableElement factory) {
    return factory.getParameters().stream()
        .anyMatch(
            parameter -> javaTypes.convert(parameter.asType()).is("dev.prodigram.runtime.Cursor"));
  }

  private TypeMirror boxed(TypeMirror type) {
    return type.getKind().isPrimitive() ? types.boxedClass((PrimitiveType) type).asType() : type;
  }
}
