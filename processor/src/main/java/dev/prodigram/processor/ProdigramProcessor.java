package dev.prodigram.processor;

import com.google.auto.service.AutoService;
import dev.prodigram.processor.reader.CompactSources;
import dev.prodigram.processor.reader.GrammarReader;
import dev.prodigram.processor.reader.GrammarReader.Reading;
import dev.prodigram.processor.reader.Strays;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** Generates a parser for each {@code @Grammar} type, or a stub if the grammar has errors. */
@AutoService(Processor.class)
@SuppressWarnings("NullAway.Init") // The compiler calls init first.
public final class ProdigramProcessor extends AbstractProcessor {
  /** Grammars that wait for a later round, by name: elements do not outlive their round. */
  private final Set<String> waiting = new TreeSet<>();

  private GrammarReader reader;
  private Reporter reporter;

  /** For the compiler's service loader. */
  public ProdigramProcessor() {}

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    reader = new GrammarReader(environment.getTypeUtils(), environment.getElementUtils());
    reporter = new Reporter(environment.getMessager(), reader::isSource);
  }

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
            "Indentation",
            "Fork",
            "Printable",
            "Walkable",
            "Inverse",
            "runtime.GeneratedCode",
            "Format")
        .map(name -> "dev.prodigram." + name)
        .collect(Collectors.toSet());
  }

  @Override
  public Set<String> getSupportedOptions() {
    return Set.of(ReportOption.NAME);
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // Unclaimed, they draw a warning from -Xlint:all.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    Elements elements = processingEnv.getElementUtils();
    reader.addSources(round.getRootElements());
    for (TypeElement annotation : annotations) {
      if (annotation.getQualifiedName().contentEquals("dev.prodigram.Grammar")) {
        ElementFilter.typesIn(round.getElementsAnnotatedWith(annotation))
            .forEach(
                type -> waiting.add(TypeKeys.prefixOf(elements, type) + type.getQualifiedName()));
      }
    }
    List<Reading> readings = new ArrayList<>();
    for (String name : List.copyOf(waiting)) {
      TypeElement grammar = TypeKeys.find(elements, name);
      Optional<Reading> reading =
          Optional.ofNullable(grammar).flatMap(type -> process(type, round.processingOver()));
      reading.ifPresent(readings::add);
      if (grammar == null || reading.isPresent()) {
        waiting.remove(name);
      }
    }
    // A grammar that waits may yet come to hold any type.
    Strays strays =
        new Strays(processingEnv.getTypeUtils(), waiting.isEmpty() ? readings : List.of());
    for (TypeElement annotation : annotations) {
      round
          .getElementsAnnotatedWith(annotation)
          .forEach(element -> strays.check(annotation.getSimpleName().toString(), element));
    }
    strays.toList().forEach(reporter::print);
    CompactSources.check(round.getRootElements(), elements).forEach(reporter::print);
    reporter.flush();
    return true;
  }

  /** Gives nothing if the grammar must wait for another round. */
  private Optional<Reading> process(TypeElement grammar, boolean isLastRound) {
    Generation generation = new Generation(processingEnv, reader, grammar);
    if (generation.isUnresolved() && !isLastRound) {
      return Optional.empty();
    }
    generation.write();
    reporter.add(generation.reading, generation.problems);
    ReportOption.apply(processingEnv, grammar, generation.reading);
    return Optional.of(generation.reading);
  }
}
