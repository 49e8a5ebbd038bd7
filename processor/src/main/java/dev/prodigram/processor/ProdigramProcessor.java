package dev.prodigram.processor;

import com.google.auto.service.AutoService;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.TypeElement;

/** Generates a parser for each {@code @Grammar} type, or a stub if the grammar has errors. */
@AutoService(Processor.class)
public final class ProdigramProcessor extends EntryProcessor {
  /** For the compiler's service loader. */
  public ProdigramProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Stream.of(
            "Grammar",
            "Production",
            "Production.List",
            "Token",
            "Comment",
            "Comment.List",
            "Precedence",
            "Prefer",
            "NoSkip",
            "Skip",
            "Indentation",
            "Fork",
            "Printable",
            "Walkable",
            "Inverse",
            "Format",
            "Expected",
            "runtime.GeneratedCode")
        .map(name -> "dev.prodigram." + name)
        .collect(Collectors.toSet());
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // Unclaimed, they draw a warning from -Xlint:all.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    work(round);
    return true;
  }
}
