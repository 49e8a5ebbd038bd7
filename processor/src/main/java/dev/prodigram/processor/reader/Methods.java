package dev.prodigram.processor.reader;

import dev.prodigram.processor.declaration.JavaType;
import dev.prodigram.processor.problem.Code;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** Decides whether the parser can call an annotated method, and with what types. */
final class Methods {
  private static final Pattern MADE_UP_NAME = Pattern.compile("\\barg\\d+\\b");

  private final TypeElement grammar;
  private final Provenance provenance;
  private final Types types;
  private final Elements elements;
  private final JavaTypes javaTypes;

  Methods(
      TypeElement grammar,
      Provenance provenance,
      Types types,
      Elements elements,
      JavaTypes javaTypes) {
    this.grammar = grammar;
    this.provenance = provenance;
    this.types = types;
    this.elements = elements;
    this.javaTypes = javaTypes;
  }

  static boolean hasInstanceFactory(Element type) {
    return ElementFilter.methodsIn(type.getEnclosedElements()).stream()
        .anyMatch(Methods::isInstanceFactory);
  }

  private static boolean isInstanceFactory(ExecutableElement method) {
    return !method.getModifiers().contains(Modifier.STATIC)
        && Annotation.buildsValues(method)
        && !Nesting.standsForComponent(method);
  }

  /** Whether the grammar overrides or hides the method with one that has annotations of its own. */
  boolean isReplaced(ExecutableElement method) {
    return Annotation.buildsValues(method)
        && lineage()
            .takeWhile(type -> !type.equals(Nesting.ownerOf(method)))
            .flatMap(type -> ElementFilter.methodsIn(type.getEnclosedElements()).stream())
            .anyMatch(
                other ->
                    Annotation.buildsValues(other)
                        && (elements.overrides(other, method, grammar)
                            || elements.hides(other, method)));
  }

  /** The method's types, with the grammar's type arguments put in if it is inherited. */
  ExecutableType signature(ExecutableElement method) {
    boolean isStatic = method.getModifiers().contains(Modifier.STATIC);
    if (!isStatic && lineage().noneMatch(Nesting.ownerOf(method)::equals)) {
      throw new Refusal(Code.INACCESSIBLE, Messages.needsStatic(method, grammar));
    }
    if (method.getReturnType().getKind() == TypeKind.VOID
        && (!isSkipped(method) || !takesCursor(method))) {
      throw new Refusal(
          Code.TYPE_MISMATCH,
          isSkipped(method)
              ? Messages.skippedNeedsCursor(method)
              : Messages.returnsNothing(method));
    }
    if (!method.getTypeParameters().isEmpty()) {
      throw new Refusal(Code.TYPE_MISMATCH, Messages.genericMethod(method));
    }
    if (lacksNames(method)) {
      throw new Refusal(Code.INACCESSIBLE, Messages.noParameterNames(method));
    }
    ExecutableType signature =
        (ExecutableType)
            (isStatic || Nesting.ownerOf(method).equals(grammar)
                ? method.asType()
                : types.asMemberOf((DeclaredType) grammar.asType(), method));
    for (TypeMirror thrown : signature.getThrownTypes()) {
      JavaType type = javaTypes.convert(thrown);
      if (!isKindOf(thrown, "java.lang.Exception") && !isKindOf(thrown, "java.lang.Error")) {
        throw new Refusal(Code.TYPE_MISMATCH, Messages.throwsThrowable(method, type));
      }
    }
    return signature;
  }

  /** Whether the method is a token that is skipped, and so has no value. */
  private static boolean isSkipped(Element method) {
    return Annotation.on(method, "Production").isEmpty()
        && Annotation.on(method, "Token").filter(token -> token.flag("skip")).isPresent();
  }

  private boolean takesCursor(ExecutableElement method) {
    return method.getParameters().stream()
        .anyMatch(parameter -> isKindOf(parameter.asType(), "dev.prodigram.runtime.Cursor"));
  }

  /** A class file may hold no parameter names, and then the compiler makes some up. */
  private boolean lacksNames(ExecutableElement method) {
    return !provenance.isSource(method)
        && method.getParameters().stream()
            .anyMatch(
                parameter ->
                    MADE_UP_NAME.matcher(provenance.nameOf(parameter)).matches()
                        && !isKindOf(parameter.asType(), "dev.prodigram.runtime.Span"))
        && Annotation.all(method, "Production").stream()
            .anyMatch(production -> !MADE_UP_NAME.matcher(production.string("value")).find());
  }

  private boolean isKindOf(TypeMirror type, String qualifiedName) {
    return javaTypes.ancestors(types.erasure(type)).stream()
        .anyMatch(each -> javaTypes.convert(each).is(qualifiedName));
  }

  private Stream<TypeElement> lineage() {
    return javaTypes.lineage(grammar.asType()).stream();
  }
}
