package dev.prodigram.cli.lex;

import static java.util.Objects.requireNonNull;

import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.problem.Origin;
import dev.prodigram.processor.regex.Regex;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Maps start conditions. One that only reads to a closing text becomes a comment or one regex. Of
 * any other, the rules that return tokens are kept, since the parser's context stands in for it.
 */
final class Conditions {
  final List<Matching> rules = new ArrayList<>();
  final List<Lexicon.Skip> comments = new ArrayList<>();

  private final List<Matching> all;
  private final Notes notes;
  private final Set<String> mapped = new HashSet<>();

  Conditions(List<Matching> all, Notes notes) {
    this.all = all;
    this.notes = notes;
    for (Matching rule : all) {
      Optional<String> entered =
          rule.action().enters().filter(it -> rule.action().returned().isEmpty());
      if (!rule.entry().isInitial() || entered.isEmpty()) {
        rules.add(rule);
      } else if (join(rule, entered.get())) {
        mapped.add(entered.get());
      } else {
        notes.add(rule.line(), Messages.switches(entered.get()));
      }
    }
    rules.removeIf(rule -> !rule.entry().isInitial() && !keep(rule));
  }

  private boolean keep(Matching rule) {
    if (mapped.containsAll(rule.entry().conditions())) {
      return false;
    }
    String names = String.join(", ", rule.entry().conditions());
    boolean returns = !rule.action().returned().isEmpty();
    notes.add(rule.line(), returns ? Messages.contextual(names) : Messages.conditional(names));
    return returns;
  }

  private boolean join(Matching opening, String condition) {
    List<Matching> own =
        all.stream().filter(rule -> rule.entry().conditions().contains(condition)).toList();
    Map<Boolean, List<Matching>> byLeaving =
        own.stream().collect(Collectors.partitioningBy(rule -> rule.action().leaves()));
    List<Matching> inner = requireNonNull(byLeaving.get(false));
    List<Matching> closing = requireNonNull(byLeaving.get(true));
    if (closing.isEmpty()
        || closing.stream().map(rule -> rule.action().returned()).distinct().count() > 1
        || inner.stream().anyMatch(rule -> !rule.action().returned().isEmpty())) {
      return false;
    }
    List<String> entered = inner.stream().flatMap(rule -> rule.action().enters().stream()).toList();
    Optional<Lexicon.Literal> open = Languages.literal(opening.regex());
    Optional<Lexicon.Literal> close =
        Languages.literal(closing.get(0).regex()).filter(it -> closing.size() == 1);
    if (open.isPresent()
        && close.isPresent()
        && closing.get(0).action().returned().isEmpty()
        && entered.stream().allMatch(condition::equals)) {
      String end = close.get().text().equals("\n") ? "" : close.get().text();
      comments.add(
          new Lexicon.Comment(
              open.get().text(), end, !entered.isEmpty(), new Origin(opening.line(), "")));
      Stream.concat(Stream.of(opening), Stream.concat(inner.stream(), closing.stream()))
          .filter(rule -> rule.action().doesMore())
          .forEach(rule -> notes.add(rule.line(), Messages.CODE_DROPPED));
      return true;
    }
    if (!entered.isEmpty() || inner.isEmpty()) {
      return false;
    }
    Action last = closing.get(0).action();
    // A comment that a line break closes may be the last thing in a file.
    boolean mayStayOpen =
        last.returned().isEmpty() && closing.get(0).regex().matchLength("\n", 0) == 1;
    Optional<Regex> whole = Excursion.of(opening, own, mayStayOpen);
    if (whole.isPresent()) {
      rules.add(new Matching(opening.entry(), whole.get(), last));
      notes.add(opening.line(), Messages.joined(condition));
    }
    return whole.isPresent();
  }
}
