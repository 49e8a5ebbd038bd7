package dev.prodigram.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.prodigram.processor.declaration.Component;
import dev.prodigram.processor.declaration.Component.Shape;
import dev.prodigram.processor.declaration.JavaType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Modifier;

/**
 * Writes a method for each record that has a span. It calls the constructor, and in a reparse also
 * leaves the arguments behind, so that the record can be built at another place at once.
 */
final class Recipes {
  private final TypeNames names;
  private final Map<TypeName, MethodSpec> methods = new LinkedHashMap<>();
  private final Set<String> methodNames = new HashSet<>();
  private int taken;

  Recipes(TypeNames names) {
    this.names = names;
  }

  /** The call that stands for the record's constructor. */
  CodeBlock call(JavaType.Named record, List<Component> components, List<CodeBlock> arguments) {
    return CodeBlock.of(
        "$N($L)",
        methods.computeIfAbsent(
            names.of(record), type -> method(name(record.simpleName()), type, components)),
        CodeBlock.join(arguments, ",$W"));
  }

  /** The methods that are new since the last time. Later classes of a chain inherit them. */
  List<MethodSpec> take() {
    List<MethodSpec> fresh = methods.values().stream().skip(taken).toList();
    taken = methods.size();
    return fresh;
  }

  private String name(String record) {
    String name = "new" + record;
    return methodNames.add(name) ? name : name(record + "_" + methods.size());
  }

  private MethodSpec method(String name, TypeName type, List<Component> components) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name).addModifiers(Modifier.FINAL).returns(Object.class);
    List<CodeBlock> now = new ArrayList<>();
    List<CodeBlock> later = new ArrayList<>();
    for (Component component : components) {
      CodeBlock parameter = CodeBlock.of("$N", Calls.variable(component));
      method.addParameter(names.of(component.type()), Calls.variable(component));
      now.add(parameter);
      later.add(component.shape() == Shape.SPAN ? CodeBlock.of("token") : parameter);
    }
    return method
        .beginControlFlow("if (wantsRecipe())")
        .addStatement("setRecipe(token -> new $T($L))", type, CodeBlock.join(later, ",$W"))
        .endControlFlow()
        .addStatement("return new $T($L)", type, CodeBlock.join(now, ",$W"))
        .build();
  }
}
