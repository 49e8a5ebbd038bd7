package dev.prodigram.processor.reader;

import dev.prodigram.processor.declaration.Component;
import dev.prodigram.processor.declaration.Component.Shape;
import dev.prodigram.processor.declaration.JavaType;
import dev.prodigram.processor.declaration.Member;
import dev.prodigram.processor.declaration.Target;
import dev.prodigram.processor.problem.Code;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;

/** Reads the signature of an annotated record, method, constant or interface. */
final class Members {
  private final Visibility visibility;
  private final JavaTypes javaTypes;
  private final Templates templates;
  private final Methods methods;
  private final Consumer<TypeMirror> reach;
  private final Hosts hosts;
  private final Provenance provenance;

  /** The grammar and included classes that have pass-throughs, which may pass any type. */
  final Set<JavaType> holders = new LinkedHashSet<>();

  /**
   * Makes a reader for one grammar.
   *
   * @param reach told of each type that a signature mentions
   */
  Members(
      Visibility visibility,
      JavaTypes javaTypes,
      Templates templates,
      Methods methods,
      Consumer<TypeMirror> reach,
      Hosts hosts,
      Provenance provenance) {
    this.visibility = visibility;
    this.javaTypes = javaTypes;
    this.templates = templates;
    this.methods = methods;
    this.reach = reach;
    this.hosts = hosts;
    this.provenance = provenance;
  }

  Member ofType(DeclaredType type) {
    TypeElement element = (TypeElement) type.asElement();
    JavaType.Named named = (JavaType.Named) javaTypes.mention(type);
    if (element.getKind() != ElementKind.RECORD) {
      if (hosts.isHostOfAny(element)) {
        holders.add(named);
      } else if (element.getKind() == ElementKind.ENUM) {
        throw new Refusal(Code.TYPE_MISMATCH, Messages.onWholeEnum(element));
      } else if (!element.getKind().isInterface()
          && !element.getModifiers().contains(Modifier.ABSTRACT)) {
        throw new Refusal(Code.TYPE_MISMATCH, Messages.notARecord(element));
      }
      return member(element, new Target.PassThrough(), List.of(), named, templates.arguments(type));
    }
    visibility.require(type);
    List<Component> components = new ArrayList<>();
    for (RecordComponentElement component : element.getRecordComponents()) {
      components.add(component(component, templates.typeOf(component, type)));
    }
    return member(
        element, new Target.Constructor(named), components, named, templates.arguments(type));
  }

  Member ofMethod(ExecutableElement method) {
    ExecutableType signature = methods.signature(method);
    visibility.require(method);
    JavaType result = JavaType.Named.VOID;
    if (signature.getReturnType().getKind() != TypeKind.VOID) {
      reach.accept(signature.getReturnType());
      result = javaTypes.mention(signature.getReturnType());
    }
    List<Component> components = new ArrayList<>();
    for (VariableElement parameter : method.getParameters()) {
      components.add(component(parameter, signature.getParameterTypes().get(components.size())));
    }
    Target target =
        new Target.Method(
            JavaTypes.raw(Nesting.ownerOf(method)),
            method.getSimpleName().toString(),
            method.getModifiers().contains(Modifier.STATIC));
    return member(method, target, components, result, Map.of());
  }

  Member ofConstant(VariableElement constant) {
    visibility.require(constant);
    JavaType.Named type = JavaTypes.raw(Nesting.ownerOf(constant));
    return member(
        constant,
        new Target.Constant(type, constant.getSimpleName().toString()),
        List.of(),
        type,
        Map.of());
  }

  /** A constant that names a regex. Only its value is used, so it may be private. */
  Member ofRegex(VariableElement constant) {
    return member(constant, new Target.PassThrough(), List.of(), JavaType.Named.STRING, Map.of());
  }

  private Member member(
      Element element,
      Target target,
      List<Component> components,
      JavaType result,
      Map<String, JavaType> arguments) {

    return new Member(
        element.getSimpleName().toString(),
        Nesting.typesAround(element).stream().map(JavaTypes::raw).toList(),
        target,
        components,
        result,
        arguments,
        Annotation.buildsValues(element) && hosts.isOwn(element),
        hosts.isShared(element),
        provenance.isBare(element) && Nullness.isHiddenInClassFiles(element),
        nullableLists(element, components));
  }

  private List<String> nullableLists(Element element, List<Component> components) {
    List<? extends Element> variables = Notes.variablesOf(element);
    return IntStream.range(0, components.size())
        .filter(
            i -> components.get(i).shape() == Shape.LIST && provenance.isNullable(variables.get(i)))
        .mapToObj(i -> components.get(i).name())
        .toList();
  }

  private Component component(Element element, TypeMirror mirror) {
    String name = provenance.nameOf(element);
    JavaType type = javaTypes.mention(mirror);
    visibility.require(mirror);
    reach.accept(mirror);
    if (type.is("java.util.List") || type.is("java.util.Optional")) {
      if (!(mirror instanceof DeclaredType container) || container.getTypeArguments().isEmpty()) {
        throw new Refusal(Code.TYPE_MISMATCH, Messages.rawType(name, type));
      }
      TypeMirror argument = container.getTypeArguments().get(0);
      if (argument instanceof WildcardType wildcard) {
        argument =
            wildcard.getExtendsBound() != null
                ? wildcard.getExtendsBound()
                : wildcard.getSuperBound();
      }
      return new Component(
          name,
          type,
          type.is("java.util.List") ? Shape.LIST : Shape.OPTIONAL,
          argument == null ? JavaType.Named.OBJECT : javaTypes.mention(argument));
    }

    Shape shape =
        type.is("dev.prodigram.runtime.Span")
            ? Shape.SPAN
            : type.is("dev.prodigram.runtime.Cursor")
                ? Shape.CURSOR
                : provenance.isNullable(element) ? Shape.NULLABLE : Shape.ONE;
    return new Component(name, type, shape, type);
  }
}
