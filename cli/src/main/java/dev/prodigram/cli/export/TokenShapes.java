package dev.prodigram.cli.export;

import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.regex.CodePoints;
import dev.prodigram.processor.regex.Regex;
import dev.prodigram.processor.regex.RegexCompiler;
import dev.prodigram.processor.regex.RegexException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The texts of tokens and comments as shapes, noting what a shape cannot hold. */
record TokenShapes(Set<String> notes) {
  /** Nothing if the token has no text of its own, or is too large. */
  Optional<Shape> of(Lexicon.Token token) {
    String name = token.terminal().name();
    if (token.hasCursor()) {
      notes.add(Messages.hasCursor(name));
    }
    if (!token.reserved().isEmpty()) {
      notes.add(Messages.reserves(name));
    }
    if (token.spelling() instanceof Lexicon.Literal literal) {
      return Optional.of(of(literal));
    }
    if (token.spelling() instanceof Lexicon.Pattern pattern) {
      return of(name, pattern.regex());
    }
    notes.add(Messages.unspelled(name));
    return Optional.empty();
  }

  Optional<Shape> of(Lexicon.Skip skip) {
    if (!(skip instanceof Lexicon.Comment comment)) {
      return of(skip.name(), ((Lexicon.Space) skip).regex());
    }
    if (comment.nested()) {
      notes.add(Messages.nested(comment.open()));
    }
    String rest =
        comment.close().isEmpty() ? "[^\\r\\n]*" : "(?s:.*?)" + Pattern.quote(comment.close());
    try {
      return of(skip.name(), RegexCompiler.compile(Pattern.quote(comment.open()) + rest, false));
    } catch (RegexException tooLarge) {
      notes.add(Messages.tooIntricate(skip.name()));
      return Optional.empty();
    }
  }

  static Shape of(Lexicon.Literal literal) {
    return Shape.sequence(
        literal
            .text()
            .codePoints()
            .mapToObj(CodePoints::of)
            .<Shape>map(set -> new Shape.Chars(literal.ignoreCase() ? set.ignoringCase() : set))
            .toList());
  }

  private Optional<Shape> of(String name, Regex regex) {
    if (regex.branches().stream().anyMatch(Regex.Branch::isGuarded)) {
      notes.add(Messages.lookAround(name));
    }
    List<Optional<Shape>> bodies =
        regex.branches().stream().map(it -> StateElimination.of(it.body())).toList();
    if (bodies.contains(Optional.empty())) {
      notes.add(Messages.tooIntricate(name));
      return Optional.empty();
    }
    return bodies.stream().map(Optional::orElseThrow).reduce(Shape::choice);
  }
}
