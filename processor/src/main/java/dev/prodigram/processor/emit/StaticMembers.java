package dev.prodigram.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.prodigram.processor.declaration.Component;
import dev.prodigram.processor.declaration.JavaType;
import dev.prodigram.processor.declaration.Target;
import dev.prodigram.processor.grammar.Action;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import javax.lang.model.element.Modifier;

/**
 * Writes a machine's uses of the user's enum constants and static methods.
 *
 * <p>In {@code range.LOW}, Java takes a variable named {@code range} before a type or a package.
 * Where that could happen, the use goes through a method of a class that has no such variable.
 */
final class StaticMembers {
  /** The variables in scope where a machine calls the user's code, inherited fields included. */
  private static final Set<String> VARIABLES =
      Set.of(
          "base",
          "cursor",
          "from",
          "item",
          "kind",
          "range",
          "rule",
          "sink",
          "to",
          "token",
          Calls.INSTANCE,
          CodedStates.PEEKED,
          "serialVersionUID",
          "ACCEPTED",
          "NO_MATCH",
          "SUSPENDED",
          "TO_DRIVER",
          "UNSURE");

  /** Keeps each class within its constant pool. */
  private static final int METHODS_PER_CLASS = 1_000;

  private final ClassName parser;
  private final TypeNames names;
  private final Map<List<Object>, CodeBlock> forwarders = new HashMap<>();
  private final Map<ClassName, TypeSpec.Builder> classes = new LinkedHashMap<>();

  StaticMembers(ClassName parser, TypeNames names) {
    this.parser = parser;
    this.names = names;
  }

  CodeBlock constant(Target.Constant constant) {
    TypeName type = names.of(constant.type());
    CodeBlock direct = CodeBlock.of("$T.$N", type, constant.name());
    return mayBeObscured(constant.type())
        ? CodeBlock.of(
            "$L()",
            forwarder(
                List.of(constant),
                constant.name(),
                method -> method.returns(type).addStatement("return $L", direct)))
        : direct;
  }

  /** What stands before the arguments in a call of the static method that builds a value. */
  CodeBlock method(Target.Method target, Action.Build build) {
    CodeBlock direct = CodeBlock.of("$T.$N", names.of(target.owner()), target.name());
    return mayBeObscured(target.owner())
        ? forwarder(
            List.of(target, build.components()),
            target.name(),
            method -> forward(method, direct, build))
        : direct;
  }

  /** The classes to nest in the parser. Most parsers need none. */
  List<TypeSpec> classes() {
    return classes.values().stream().map(TypeSpec.Builder::build).toList();
  }

  private boolean mayBeObscured(JavaType.Named type) {
    return names.beginningsOf(type).stream().anyMatch(StaticMembers::isVariable);
  }

  /** Besides the fixed ones, each operand has a variable, and a component may have one. */
  private static boolean isVariable(String name) {
    return VARIABLES.contains(name)
        || (name.startsWith("part") && name.substring(4).chars().allMatch(Character::isDigit))
        || name.endsWith("_");
  }

  private CodeBlock forwarder(List<Object> key, String name, Consumer<MethodSpec.Builder> finish) {
    int number = forwarders.size();
    return forwarders.computeIfAbsent(
        key,
        absent -> {
          MethodSpec.Builder method =
              MethodSpec.methodBuilder(name + "_" + number).addModifiers(Modifier.STATIC);
          finish.accept(method);
          MethodSpec built = method.build();
          ClassName holder = holder(number / METHODS_PER_CLASS);
          classes
              .computeIfAbsent(holder, it -> TopClass.nested(it).addModifiers(Modifier.FINAL))
              .addMethod(built);
          return CodeBlock.of("$T.$N", holder, built);
        });
  }

  /** Its name must not end as a component's variable does. */
  private ClassName holder(int index) {
    String name = "Statics" + index;
    while (names.isTaken(name)) {
      name += "x";
    }
    return parser.nestedClass(name);
  }

  private void forward(MethodSpec.Builder method, CodeBlock callee, Action.Build build) {
    List<CodeBlock> arguments = new ArrayList<>();
    for (Component component : build.components()) {
      String parameter = names.free("argument" + arguments.size());
      method.addParameter(names.of(component.type()), parameter);
      arguments.add(CodeBlock.of("$N", parameter));
    }
    CodeBlock call = CodeBlock.of("$L($L)", callee, CodeBlock.join(arguments, ",$W"));
    // The parser may have no access to any other result type, and has no need of it.
    method
        .returns(
            build.result() instanceof JavaType.Primitive
                ? names.of(build.result())
                : ClassName.OBJECT)
        .addException(Exception.class);
    if (build.result().equals(JavaType.Named.VOID)) {
      method.addStatement(call).addStatement("return null");
    } else {
      method.addStatement("return $L", call);
    }
  }
}
