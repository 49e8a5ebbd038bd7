package dev.prodigram.processor;

import com.google.auto.service.AutoService;
import dev.prodigram.processor.declaration.Declarations;
import dev.prodigram.processor.declaration.TreeDeclarations;
import dev.prodigram.processor.emit.GeneratedSource;
import dev.prodigram.processor.emit.ParserEmitter;
import dev.prodigram.processor.emit.TreeEmitter;
import dev.prodigram.processor.grammar.StubHeader;
import dev.prodigram.processor.problem.Code;
import dev.prodigram.processor.problem.Origin;
import dev.prodigram.processor.problem.Problem;
import dev.prodigram.processor.problem.Problems;
import dev.prodigram.processor.reader.GrammarReader;
import dev.prodigram.processor.reader.GrammarReader.Reading;
import dev.prodigram.processor.reader.TreeReader;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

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
  @SuppressWarnings(
      "DoNotClaimAnnotations") // Unclaimed, they would draw a warning from -Xlint:all.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    reader.addSources(round.getRootElements());
    for (TypeElement annotation : annotations) {
      if (annotation.getQualifiedName().contentEquals("dev.prodigram.Grammar")) {
        ElementFilter.typesIn(round.getElementsAnnotatedWith(annotation))
            .forEach(type -> waiting.add(moduleOf(type) + type.getQualifiedName()));
      }
    }
    TreeReader.findStrays(
        annotations,
        round,
        (element, problem) ->
            processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, problem, element));
    for (String name : List.copyOf(waiting)) {
      TypeElement grammar = find(name);
      if (grammar == null || process(grammar, round.processingOver())) {
        waiting.remove(name);
      }
    }
    reporter.flush();
    return true;
  }

  /** The prefix that tells a type from its namesakes in other modules, as in {@code app/}. */
  private String moduleOf(TypeElement type) {
    var module = processingEnv.getElementUtils().getModuleOf(type);
    return module == null || module.isUnnamed() ? "" : module.getQualifiedName() + "/";
  }

  private @Nullable TypeElement find(String name) {
    Elements elements = processingEnv.getElementUtils();
    int slash = name.indexOf('/');
    var module = slash < 0 ? null : elements.getModuleElement(name.substring(0, slash));
    return module == null
        ? elements.getTypeElement(name.substring(slash + 1))
        : elements.getTypeElement(module, name.substring(slash + 1));
  }

  /** Returns false if the grammar must wait for another round. */
  private boolean process(TypeElement grammar, boolean isLastRound) {
    Problems problems = new Problems();
    Reading reading = reader.read(grammar, problems);
    if (reading.unresolved() && !isLastRound) {
      return false;
    }
    TreeDeclarations trees =
        new TreeReader(processingEnv.getTypeUtils()).read(grammar, reading, problems);
    for (GeneratedSource source :
        generate(reading, trees, problems).orElseGet(() -> stubs(reading, trees))) {
      write(source, grammar, reading, problems);
    }
    reporter.add(reading, problems);
    ReportOption.apply(processingEnv, grammar, reading);
    return true;
  }

  private static List<GeneratedSource> stubs(Reading reading, TreeDeclarations trees) {
    Declarations.Header header =
        reading.declarations().map(StubHeader::of).orElse(reading.header());
    return Stream.concat(
            Stream.of(ParserEmitter.stub(header)), TreeEmitter.stubs(header, trees).stream())
        .toList();
  }

  private void write(
      GeneratedSource source, TypeElement grammar, Reading reading, Problems problems) {
    Element[] origins =
        Stream.concat(Stream.of(grammar), reading.types().stream().filter(reader::isSource))
            .distinct()
            .toArray(Element[]::new);
    try (Writer out =
        processingEnv
            .getFiler()
            .createSourceFile(moduleOf(grammar) + source.className(), origins)
            .openWriter()) {
      out.write(source.text());
    } catch (IOException e) {
      problems.add(
          new Problem(
              Code.INACCESSIBLE,
              reading.header().origin(),
              "cannot write "
                  + source.className()
                  + (e instanceof FilerException
                      ? ": another type or grammar's parser has that name. Rename one"
                      : ": " + e.getMessage())));
    }
  }

  /** A fault of ours must not take the user's compiler or IDE down. */
  private static Optional<List<GeneratedSource>> generate(
      Reading reading, TreeDeclarations trees, Problems problems) {
    Origin origin = reading.header().origin();
    try {
      return reading
          .declarations()
          .flatMap(declarations -> Pipeline.generate(declarations, trees, problems));
    } catch (StackOverflowError | OutOfMemoryError e) {
      problems.add(
          new Problem(
              Code.TOO_LARGE, origin, "the grammar does not fit the compiler's memory: " + e));
    } catch (RuntimeException e) {
      String trace =
          Stream.of(e.getStackTrace())
              .limit(5)
              .map(frame -> "\n  at " + frame)
              .collect(Collectors.joining());
      problems.add(
          new Problem(
              Code.INTERNAL,
              origin,
              "Prodigram failed on this grammar; please report it: " + e + trace));
    }
    return Optional.empty();
  }
}
