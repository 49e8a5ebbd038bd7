package dev.prodigram.cli;

import dev.prodigram.Grammar;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/**
 * Notes the {@code @Grammar} types of a compilation, which class files do not show to reflection.
 */
final class GrammarFinder extends AbstractProcessor {
  private final ClassLoader classes;
  private final List<CompiledGrammar> grammars = new ArrayList<>();

  GrammarFinder(ClassLoader classes) {
    this.classes = classes;
  }

  List<CompiledGrammar> grammars() {
    return List.copyOf(grammars);
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of(Grammar.class.getName());
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    for (Element type : round.getElementsAnnotatedWith(Grammar.class)) {
      String packageName =
          processingEnv.getElementUtils().getPackageOf(type).getQualifiedName().toString();
      grammars.add(new CompiledGrammar(packageName, type.getSimpleName().toString(), classes));
    }
    return false;
  }
}
