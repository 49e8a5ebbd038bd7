package dev.prodigram.processor.explain;

import dev.prodigram.processor.grammar.Choices;
import dev.prodigram.processor.problem.Edit;
import dev.prodigram.processor.problem.Fix;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Writes remedies, both as the lines of a message and as edits. */
final class Advice {
  private final Names names;
  private final Dialect dialect;

  Advice(Names names, Dialect dialect) {
    this.names = names;
    this.dialect = dialect;
  }

  /** A Yacc file has no annotations to edit. */
  List<Fix> fixes(List<Remedy> remedies) {
    return remedies.stream()
        .filter(remedy -> dialect != Dialect.YACC_FILE)
        .map(
            it ->
                new Fix(
                    capitalized(edits(it)), it.changes().stream().<Edit>map(this::edit).toList()))
        .toList();
  }

  /** What to do about an ambiguity, and what that costs. */
  List<String> choosing(List<Remedy> remedies) {
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < remedies.size(); i++) {
      Remedy remedy = remedies.get(i);
      if (i > 0 && remedies.get(0).loss().isPresent()) {
        lines.add("To keep that text, instead " + edits(remedy));
        continue;
      }
      lines.add(
          "To choose the %s, %s"
              .formatted(remedy.keepsFirst() ? "first" : "second", edits(remedy)));
      remedy
          .loss()
          .ifPresent(
              it ->
                  lines.add("That also makes " + Names.quote(it.toString()) + " a syntax error."));
      if (remedy.trial().bringsConflicts()) {
        lines.add("That brings another conflict to light, which has a message of its own.");
      }
    }
    return lines;
  }

  /** Where a fork may go, if anywhere. */
  Optional<String> forking(List<Remedy> remedies) {
    return remedies.stream()
        .map(
            remedy ->
                remedy.changes().stream()
                    .map(change -> edit(change).origin().declaration())
                    .collect(Collectors.joining(" and to ")))
        .reduce((one, other) -> one + " or to " + other)
        .map("Or let the parser look as far ahead as it must: add @Fork to %s."::formatted);
  }

  private String edits(Remedy remedy) {
    if (dialect == Dialect.YACC_FILE) {
      Change.Rank rank = (Change.Rank) remedy.changes().get(0);
      return "add at the end of the declarations: "
          + rank.table().levels().stream()
              .skip(rank.old().map(old -> old.levels().size()).orElse(0))
              .map(level -> "%" + level.fixity().keyword() + " " + names.of(level))
              .collect(Collectors.joining(" "));
    }
    return remedy.changes().stream()
        .map(this::edit)
        .map(
            it ->
                (it.replaces() ? "change the annotation on %s to: %s" : "add to %s: %s")
                    .formatted(it.origin().declaration(), it.source()))
        .collect(Collectors.joining(", and "));
  }

  private Edit.Annotate edit(Change change) {
    if (change instanceof Change.Prefer prefer) {
      String tokens = prefer.tokens().stream().map(names::of).collect(Collectors.joining(" "));
      return new Edit.Annotate(
          prefer.production().origin(), "Prefer", Names.javaString(tokens), prefer.replaces());
    }
    if (change instanceof Change.Fork fork) {
      String priority = fork.priority() == 0 ? "" : "priority = " + fork.priority();
      return new Edit.Annotate(fork.production().origin(), "Fork", priority, fork.replaces());
    }
    Change.Rank rank = (Change.Rank) change;
    List<Choices.Level> levels = rank.table().levels();
    String value =
        levels.stream()
            .map(level -> Names.javaString(level.fixity().keyword() + " " + names.of(level)))
            .collect(Collectors.joining(", "));
    value = levels.size() == 1 ? value : "{" + value + "}";
    value = rank.table().yacc() ? "yacc = true, value = " + value : value;
    return new Edit.Annotate(rank.table().origin(), "Precedence", value, rank.old().isPresent());
  }

  private static String capitalized(String text) {
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }
}
