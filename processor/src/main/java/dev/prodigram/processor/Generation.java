package dev.prodigram.processor;

import dev.prodigram.processor.declaration.Declarations;
import dev.prodigram.processor.declaration.MadeFrom;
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
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;

/** One grammar in one round: reads it, and writes its classes or else their stubs. */
final class Generation {
  final Problems problems = new Problems();
  final Reading reading;
  final TypeElement grammar;

  private final ProcessingEnvironment environment;

  /** Empty if they could not be read. */
  private final Optional<TreeDeclarations> trees;

  Generation(ProcessingEnvironment environment, GrammarReader reader, TypeElement grammar) {
    this.environment = environment;
    this.grammar = grammar;
    reading = reader.read(grammar, problems);
    trees = guarded(() -> new TreeReader(reader, grammar).read(reading, problems));
  }

  String parserName() {
    return ParserEmitter.classNameFor(reading.header());
  }

  /** Whether another round may bring what is missing. */
  boolean isUnresolved() {
    return reading.unresolved() || trees.isEmpty();
  }

  /** Finds the grammar's problems, and writes nothing. */
  void check() {
    var unused = guarded(this::sources);
  }

  /** Gives the names of the classes. */
  List<String> write(SourceWriter writer) {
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
      return List.of();
    }
    return guarded(this::sources)
        .map(all -> write(all, writer))
        .orElseGet(() -> writeStubs(writer));
  }

  List<String> writeStubs(SourceWriter writer) {
    return write(guarded(() -> Optional.of(stubs())).orElse(List.of()), writer);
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
                trees.flatMap(asked -> Pipeline.generate(declarations, asked, problems)))
        .filter(all -> HiddenPackages.check(all, reading, environment.getElementUtils(), problems));
  }

  private List<GeneratedSource> stubs() {
    Declarations.Header header =
        reading.declarations().map(Start::new).map(Start::stubHeader).orElse(reading.header());
    List<GeneratedSource> stubs = stubs(header);
    // If the grammar's error is a clash of names, a stub that mentions those names has it too.
    return HiddenPackages.check(stubs, reading, environment.getElementUtils(), new Problems())
        ? stubs
        : stubs(header.with(new MadeFrom(List.of(header.type()), List.of())));
  }

  private List<GeneratedSource> stubs(Declarations.Header header) {
    return Stream.concat(
            Stream.of(ParserEmitter.stub(header)),
            TreeEmitter.stubs(header, TreeReader.forStubs(grammar)).stream())
        .toList();
  }

  private List<String> write(List<GeneratedSource> sources, SourceWriter writer) {
    for (GeneratedSource source : sources) {
      writer
          .write(prefix() + source.className(), source.text(), grammar)
          .map(why -> "cannot write " + source.className() + ": " + why)
          .ifPresent(
              text ->
                  problems.add(new Problem(Code.INACCESSIBLE, reading.header().origin(), text)));
    }
    return sources.stream().map(GeneratedSource::className).toList();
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
