package dev.prodigram.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.prodigram.processor.declaration.Declarations.Header;
import dev.prodigram.processor.declaration.JavaType;
import dev.prodigram.processor.declaration.TreeDeclarations;
import dev.prodigram.processor.printing.PrintPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Modifier;

/** Writes the classes that a grammar asks for beside its parser. */
public final class TreeEmitter {
  private TreeEmitter() {}

  /** The classes that were asked for. A printer needs its plan. */
  public static List<GeneratedSource> sources(
      Header header, JavaType result, TreeDeclarations trees, Optional<PrintPlan> plan) {
    List<GeneratedSource> sources = new ArrayList<>();
    if (trees.isPrintable()) {
      sources.add(new PrinterEmitter(header, result, trees).emit(plan));
    }
    if (trees.isWalkable()) {
      sources.add(walker(header, trees));
    }
    return sources;
  }

  /** Classes with the right methods, so that a broken grammar's callers still compile. */
  public static List<GeneratedSource> stubs(Header header, TreeDeclarations trees) {
    return sources(header, header.start().orElse(header.type()), trees, Optional.empty());
  }

  private static GeneratedSource walker(Header header, TreeDeclarations trees) {
    Companion walker = new Companion(header, "Walker", "Searches and rewrites the trees of", trees);
    TypeVariableName type = TypeVariableName.get(walker.names.free("T"));
    return walker
        .add(
            MethodSpec.methodBuilder("of")
                .addJavadoc(
                    "Starts a walk, search or rewrite.\n\n@param <$1T> the value's type\n@param value a tree, or any part of one\n@return the value as the root of a tree\n",
                    type)
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .addTypeVariable(type)
                .addParameter(type, "value")
                .returns(
                    ParameterizedTypeName.get(ClassName.get(Companion.TREE_PACKAGE, "Node"), type))
                .addStatement("return $L.root(value)", walker.shapes())
                .build())
        .source();
  }
}
