package dev.prodigram.processor;

import com.google.auto.service.AutoService;
import java.util.Set;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.TypeElement;

/**
 * Runs when the files being compiled have no annotation of Prodigram's, since a plain enum can be
 * part of a grammar too. {@link ProdigramProcessor} cannot ask for every file: it would then claim
 * other processors' annotations with its own. This one's name sorts first, so it is found first.
 */
@AutoService(Processor.class)
public final class AnyFileProcessor extends EntryProcessor {
  /** For the compiler's service loader. */
  public AnyFileProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("*");
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    work(round);
    return false;
  }
}
