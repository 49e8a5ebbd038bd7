package dev.prodigram.cli.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.TypeElement;

/**
 * Notes the {@code @Grammar} types of a compilation, which class files do not show to reflection.
 */
final class GrammarFinder extends GrammarProcessor {
  private final ClassLoader classes;
  private final List<CompiledGrammar> grammars = new ArrayList<>();

  GrammarFinder(ClassLoader classes) {
    this.classes = classes;
  }

  List<CompiledGrammar> grammars() {
    return List.copyOf(grammars);
  }

  @Override
  protected void visit(Set<TypeElement> types, RoundEnvironment round) {
    for (TypeElement type : types) {
      String packageName =
          processingEnv.getElementUtils().getPackageOf(type).getQualifiedName().toString();
      grammars.add(new CompiledGrammar(packageName, type.getSimpleName().toString(), classes));
    }
  }
}
