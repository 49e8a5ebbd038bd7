package dev.prodigram.cli.compile;

import dev.prodigram.Grammar;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** A processor that looks at {@code @Grammar} types, and leaves them to other processors too. */
public abstract class GrammarProcessor extends AbstractProcessor {
  /** Called once a round, with the grammars that are new in it. */
  protected abstract void visit(Set<TypeElement> grammars, RoundEnvironment round);

  @Override
  public final Set<String> getSupportedAnnotationTypes() {
    return Set.of(Grammar.class.getName());
  }

  @Override
  public final SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public final boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    visit(ElementFilter.typesIn(round.getElementsAnnotatedWith(Grammar.class)), round);
    return false;
  }
}
