package dev.prodigram.processor.reader;

import dev.prodigram.processor.declaration.Declarations.CommentDeclaration;
import dev.prodigram.processor.declaration.Declarations.IndentationDeclaration;
import dev.prodigram.processor.declaration.Declarations.PrecedenceDeclaration;
import dev.prodigram.processor.problem.Code;
import dev.prodigram.processor.problem.Problem;
import dev.prodigram.processor.problem.Problems;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;

/** Collects what types say about the grammar as a whole. */
final class Settings {
  private static final String BRACKETS = "()[]{}";

  final List<CommentDeclaration> comments = new ArrayList<>();

  Optional<IndentationDeclaration> indentation = Optional.empty();

  private final List<PrecedenceDeclaration> inside = new ArrayList<>();
  private final List<PrecedenceDeclaration> outside = new ArrayList<>();
  private final Hosts hosts;
  private final Places places;
  private final Problems problems;

  Settings(Hosts hosts, Places places, Problems problems) {
    this.hosts = hosts;
    this.places = places;
    this.problems = problems;
  }

  void read(TypeElement type) {
    if (hosts.isHost(type)) {
      List<Annotation> forms = Annotation.all(type, "Comment");
      for (int n = 0; n < forms.size(); n++) {
        Annotation form = forms.get(n);
        comments.add(
            new CommentDeclaration(
                form.string("open"),
                form.string("close"),
                form.flag("nested"),
                places.of(form, n)));
      }
      Annotation.on(type, "Indentation").ifPresent(this::addIndentation);
    } else if (!hosts.isHostOfAny(type)) {
      Stream.of("Comment", "Indentation")
          .flatMap(name -> Annotation.on(type, name).stream())
          .forEach(
              stray ->
                  problems.add(
                      new Problem(Code.UNUSED, places.of(stray), Messages.notOnGrammar(stray))));
    }
    precedence(type, hosts.isShared(type)).ifPresent(inside::add);
  }

  /** Reads a type that the grammar does not hold, though it holds types within or below it. */
  void readOutside(TypeElement type) {
    precedence(type, true).ifPresent(outside::add);
  }

  List<PrecedenceDeclaration> precedences() {
    return Stream.concat(
            inside.stream().sorted(Comparator.comparing(PrecedenceDeclaration::everywhere)),
            outside.stream())
        .toList();
  }

  private Optional<PrecedenceDeclaration> precedence(TypeElement type, boolean isShared) {
    return Annotation.on(type, "Precedence")
        .map(
            table ->
                new PrecedenceDeclaration(
                    JavaTypes.raw(type),
                    hosts.isHost(type),
                    isShared,
                    table.strings("value"),
                    table.flag("yacc"),
                    places.of(table)));
  }

  private void addIndentation(Annotation layout) {
    String brackets = layout.stringsIfGiven("brackets").orElse(List.of(BRACKETS)).get(0);
    indentation
        .filter(earlier -> !earlier.brackets().equals(brackets))
        .ifPresent(
            earlier ->
                problems.add(
                    new Problem(Code.UNUSED, earlier.origin(), Messages.otherBrackets(layout))));
    indentation = Optional.of(new IndentationDeclaration(brackets, places.of(layout)));
  }
}
