package dev.prodigram.processor;

import dev.prodigram.processor.declaration.Declarations;
import dev.prodigram.processor.declaration.TreeDeclarations;
import dev.prodigram.processor.emit.GeneratedSource;
import dev.prodigram.processor.emit.ParserEmitter;
import dev.prodigram.processor.emit.TreeEmitter;
import dev.prodigram.processor.grammar.Start;
import dev.prodigram.processor.problem.Code;
import dev.prodigram.processor.problem.Problem;
import dev.prodigram.processor.problem.Problems;
import dev.prodigram.processor.reader.GrammarReader;
import dev.prodigram.processor.reader.GrammarReader.Reading;
import dev.prodigram.processor.reader.TreeReader;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** One grammar in one round: reads it, and writes its classes or else their stubs. */
final class Generation {
  final Problems problems = new Problems();
  final Reading reading;

  private final ProcessingEnvironment environment;
  private final GrammarReader reader;
  private final TypeElement grammar;

  /** Empty if they could not be read. */
  private final Optional<TreeDeclarations> trees;

  Generation(ProcessingEnvironment environment, GrammarReader reader, TypeElement grammar) {
    this.environment = environment;
    this.reader = reader;
    this.grammar = grammar;
    reading = reader.read(grammar, problems);
    trees = guarded(() -> new TreeReader(reader, grammar).read(reading, problems));
  }

  /** Whether another round may bring what is missing. */
  boolean isUnresolved() {
    return reading.unresolved() || trees.isEmpty();
  }

  void write() {
    if (!seesRuntime()) {
      // Not even a stub would compile.
      problems.add(
          new Problem(
              Code.INACCESSIBLE,
              reading.header().origin(),
              "the generated parser needs prodigram-runtime. "
                  + (prefix().isEmpty()
                      ? "Add that jar to the dependencies"
                      : "Add that jar, and `requires dev.prodigram.runtime;` to module-info.java")));
      return;
    }
    guarded(this::sources)
        .filter(all -> HiddenPackages.check(all, reading, environment.getElementUtils(), problems))
        .or(() -> guarded(() -> Optional.of(stubs())))
        .orElse(List.of())
        .forEach(this::write);
  }

  private boolean seesRuntime() {
    return TypeKeys.find(environment.getElementUtils(), prefix() + "dev.prodigram.runtime.Parser")
        != null;
  }

  private String prefix() {
    return TypeKeys.prefixOf(environment.getElementUtils(), grammar);
  }

  private Optional<List<GeneratedSource>> sources() {
    return reading
        .declarations()
        .flatMap(
            declarations ->
                trees.flatMap(asked -> Pipeline.generate(declarations, asked, problems)));
  }

  private List<GeneratedSource> stubs() {
    Declarations.Header header =
        reading.declarations().map(Start::new).map(Start::stubHeader).orElse(reading.header());
    return Stream.concat(
            Stream.of(ParserEmitter.stub(header)),
            TreeEmitter.stubs(header, TreeReader.forStubs(grammar)).stream())
        .toList();
  }

  private void write(GeneratedSource source) {
    Element[] origins =
        Stream.concat(Stream.of(grammar), reading.types().stream().filter(reader::isSource))
            .distinct()
            .toArray(Element[]::new);
    String name = prefix() + source.className();
    try (Writer out = environment.getFiler().createSourceFile(name, origins).openWriter()) {
      out.write(source.text());
    } catch (IOException | RuntimeException e) {
      String why =
          e instanceof FilerException
              ? "another type or grammar's parser has that name. Rename one"
              : String.valueOf(e.getMessage());
      problems.add(
          new Problem(
              Code.INACCESSIBLE,
              reading.header().origin(),
              "cannot write " + source.className() + ": " + why));
    }
  }

  private <T> Optional<T> guarded(Supplier<Optional<T>> work) {
    try {
      return work.get();
    } catch (RuntimeException | AssertionError | StackOverflowError | OutOfMemoryError e) {
      problems.add(Problem.fault(reading.header().origin(), e));
      return Optional.empty();
    }
  }
}
