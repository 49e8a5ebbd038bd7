package dev.prodigram.samples.regex;

import dev.prodigram.samples.regex.Regex.Atom;
import dev.prodigram.samples.regex.Regex.Branch;
import dev.prodigram.samples.regex.Regex.CharacterClass;
import dev.prodigram.samples.regex.Regex.Repeat;
import dev.prodigram.samples.regex.Regex.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lists the regexes that differ from one by a single shortening at its top level.
 *
 * <p>No rule has to know which characters are special where, or that {@code \1} must not meet a
 * digit. The printer refuses any tree whose text would be read as another.
 */
final class Candidates {
  /** Terms to put in place of the first {@code count} of a list. */
  record Change(int count, List<Term> terms) {}

  private Candidates() {}

  /** The length of a regex's text; the greatest int if it has none. */
  static int length(Regex regex) {
    try {
      return RegexPrinter.print(regex).length();
    } catch (IllegalArgumentException unprintable) {
      return Integer.MAX_VALUE;
    }
  }

  private static int length(List<Term> terms) {
    return length(new Regex(List.of(new Branch(terms))));
  }

  /** The rule is given each branch from each of its terms on. */
  static Stream<Regex> ofTerms(Regex regex, Function<List<Term>, Stream<Change>> rule) {
    return IntStream.range(0, regex.branches().size())
        .boxed()
        .flatMap(
            at ->
                ofTerms(regex.branches().get(at).terms(), rule)
                    .map(branch -> new Regex(spliced(regex.branches(), at, 1, List.of(branch)))));
  }

  private static Stream<Branch> ofTerms(
      List<Term> terms, Function<List<Term>, Stream<Change>> rule) {
    return IntStream.range(0, terms.size())
        .boxed()
        .flatMap(
            at ->
                rule.apply(terms.subList(at, terms.size()))
                    .filter(
                        change ->
                            length(change.terms()) < length(terms.subList(at, at + change.count())))
                    .limit(1)
                    .map(change -> new Branch(spliced(terms, at, change.count(), change.terms()))));
  }

  /** The rule is given each atom, whether or not it is repeated. */
  static Stream<Regex> ofAtoms(Regex regex, Function<Atom, Stream<Atom>> rule) {
    return ofTerms(
        regex,
        terms -> {
          if (terms.get(0) instanceof Repeat repeat) {
            return rule.apply(repeat.atom())
                .map(
                    atom ->
                        new Change(
                            1, List.of(new Repeat(atom, repeat.quantifier(), repeat.greed()))));
          }
          return terms.get(0) instanceof Atom whole
              ? rule.apply(whole).map(atom -> new Change(1, List.of(atom)))
              : Stream.empty();
        });
  }

  /** The rule is given each class that is a plain union of its members. */
  static Stream<Regex> ofClasses(Regex regex, Function<CharacterClass, Stream<Atom>> rule) {
    return ofAtoms(
        regex,
        atom ->
            atom instanceof CharacterClass set && Characters.isUnion(set)
                ? rule.apply(set)
                : Stream.empty());
  }

  /** A list with others in place of some of its elements. */
  static <E> List<E> spliced(List<E> list, int at, int count, List<? extends E> others) {
    List<E> spliced = new ArrayList<>(list.subList(0, at));
    spliced.addAll(others);
    spliced.addAll(list.subList(at + count, list.size()));
    return List.copyOf(spliced);
  }
}
