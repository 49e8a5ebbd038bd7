package dev.prodigram.processor.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.prodigram.processor.declaration.MadeFrom;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.lang.model.element.Modifier;

/** The members that keep a generated class from outliving the grammar that it was made from. */
final class Freshness {
  private Freshness() {}

  static MethodSpec madeFrom(MadeFrom madeFrom, TypeNames names) {
    return MethodSpec.methodBuilder("madeFrom$")
        .addJavadoc(
            "Never called. It has a build tool generate this class again when one of these changes.\n")
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
        .returns(Object[].class)
        .addStatement(
            "return new $T[] {$L}",
            Object.class,
            madeFrom.types().stream()
                .map(type -> CodeBlock.of("$T.class", names.of(type)))
                .collect(CodeBlock.joining(",$W")))
        .build();
  }

  /** Has the parser refuse to load if it would pass a library's arguments in the wrong order. */
  static void addChecks(
      TypeSpec.Builder type, ClassName parser, MadeFrom madeFrom, TypeNames names) {
    if (madeFrom.unwatched().isEmpty()) {
      return;
    }
    MethodSpec check = check(parser);
    CodeBlock.Builder calls = CodeBlock.builder();
    for (MadeFrom.Order order : madeFrom.unwatched()) {
      calls.addStatement(
          "$N($T.class, $S, $L)",
          check,
          names.of(order.owner()),
          order.method(),
          order.names().stream()
              .map(name -> CodeBlock.of("$S", name))
              .collect(CodeBlock.joining(", ")));
    }
    type.addMethod(check).addStaticBlock(calls.build());
  }

  private static MethodSpec check(ClassName parser) {
    return MethodSpec.methodBuilder("checkOrder$")
        .addJavadoc(
            "Build tools do not notice when the names in a library's signature change places.\n")
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
        .addParameter(Class.class, "owner")
        .addParameter(String.class, "method")
        .addParameter(ArrayTypeName.of(String.class), "names")
        .varargs()
        .addCode(
            """
            $1T<$1T<$2T>> found = new $3T<>();
            if (method.isEmpty() && owner.isRecord()) {
              found.add(new $3T<>());
              for ($4T component : owner.getRecordComponents()) {
                found.get(0).add(component.getName());
              }
            }
            for ($5T each : owner.getDeclaredMethods()) {
              if (each.getName().equals(method)) {
                found.add(0, new $3T<>());
                for ($6T parameter : each.getParameters()) {
                  found.get(0).add(parameter.getName());
                }
              }
            }
            $1T<$2T> expected = $7T.asList(names);
            for ($1T<$2T> now : found) {
              if (!found.contains(expected) && now.size() == names.length && now.containsAll(expected)) {
                throw new $8T($9S + owner.getName() + (method.isEmpty() ? "" : "." + method)
                    + "(" + $2T.join(", ", expected) + "), which now takes (" + $2T.join(", ", now)
                    + "). Do a clean build");
              }
            }
            """,
            List.class,
            String.class,
            ArrayList.class,
            RecordComponent.class,
            Method.class,
            Parameter.class,
            Arrays.class,
            IncompatibleClassChangeError.class,
            parser.simpleName() + " is out of date: it was generated for ")
        .build();
  }
}
