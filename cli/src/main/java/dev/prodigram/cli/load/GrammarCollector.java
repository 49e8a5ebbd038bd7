package dev.prodigram.cli.load;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.prodigram.cli.compile.GrammarProcessor;
import dev.prodigram.processor.grammar.GrammarBuilder;
import dev.prodigram.processor.problem.Code;
import dev.prodigram.processor.problem.Problem;
import dev.prodigram.processor.problem.Problems;
import dev.prodigram.processor.reader.GrammarReader;
import dev.prodigram.processor.reader.Places;
import dev.prodigram.processor.reader.Provenance;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.TypeElement;

/** Reads each {@code @Grammar} type, and notes its lines while the compiler still knows them. */
final class GrammarCollector extends GrammarProcessor {
  private record Line(String file, int number, List<Code> quiet) {}

  private record Found(
      String name, GrammarReader.Reading reading, Problems problems, List<Line> lines) {}

  private final List<Found> found = new ArrayList<>();

  /**
   * The grammars. The compiler's errors go only with one that they kept from being read, since code
   * that names the generated parser has errors here that a build does not.
   */
  List<LoadedGrammar> grammars(List<Remark> compilerErrors) {
    return found.stream().map(grammar -> load(grammar, compilerErrors)).toList();
  }

  private static LoadedGrammar load(Found found, List<Remark> compilerErrors) {
    boolean isBlocked = found.reading().unresolved() && !compilerErrors.isEmpty();
    if (isBlocked && found.reading().declarations().isEmpty()) {
      return LoadedGrammar.broken(found.name(), compilerErrors);
    }
    Optional<GrammarBuilder.Result> built =
        found.reading().declarations().flatMap(it -> GrammarBuilder.build(it, found.problems()));
    var stages =
        new LoadedGrammar.Stages(
            found.reading().declarations(), built.map(GrammarBuilder.Result::grammar), built);
    Problems problems = found.problems();
    List<Line> lines = found.lines();
    return new LoadedGrammar(
        found.name(),
        stages,
        isBlocked && built.isEmpty() ? compilerErrors : List.of(),
        problems,
        problem -> remark(problem, lines.get(problem.origin().id()), problems.hasErrors()));
  }

  private static Optional<Remark> remark(Problem problem, Line line, boolean hasErrors) {
    return problem.code().isWarning() && (hasErrors || line.quiet().contains(problem.code()))
        ? Optional.empty()
        : Optional.of(Remark.of(line.file(), line.number(), problem));
  }

  @Override
  protected void visit(Set<TypeElement> types, RoundEnvironment round) {
    Trees trees = Trees.instance(processingEnv);
    var provenance =
        new Provenance(
            processingEnv.getElementUtils(),
            type -> trees.getTree(type) == null ? Provenance.Kind.LIBRARY : Provenance.Kind.SOURCE);
    var reader =
        new GrammarReader(
            processingEnv.getTypeUtils(), processingEnv.getElementUtils(), provenance);
    for (TypeElement type : types) {
      var problems = new Problems();
      GrammarReader.Reading reading = reader.read(type, problems);
      List<Line> lines = reading.places().all().stream().map(place -> line(place, type)).toList();
      found.add(new Found(type.getSimpleName().toString(), reading, problems, lines));
    }
  }

  /** A class file has no lines, so its problems go on the grammar. */
  private Line line(Places.Place place, TypeElement grammar) {
    Trees trees = Trees.instance(processingEnv);
    TreePath own =
        trees.getPath(place.element(), place.isRepeated() ? null : place.annotation().orElse(null));
    TreePath path = own == null ? trees.getPath(grammar) : own;
    CompilationUnitTree unit = path.getCompilationUnit();
    long start = trees.getSourcePositions().getStartPosition(unit, path.getLeaf());
    return new Line(
        unit.getSourceFile().getName(),
        (int) unit.getLineMap().getLineNumber(Math.max(0, start)),
        Stream.of(Code.values())
            .filter(Code::isWarning)
            .filter(code -> own == null || Places.isQuiet(place.element(), code))
            .toList());
  }
}
