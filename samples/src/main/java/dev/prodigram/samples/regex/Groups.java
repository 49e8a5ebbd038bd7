package dev.prodigram.samples.regex;

import dev.prodigram.samples.regex.Candidates.Change;
import dev.prodigram.samples.regex.Regex.Atom;
import dev.prodigram.samples.regex.Regex.Branch;
import dev.prodigram.samples.regex.Regex.Flags;
import dev.prodigram.samples.regex.Regex.Group;
import dev.prodigram.samples.regex.Regex.Kind;
import dev.prodigram.samples.regex.Regex.OneCharacter;
import dev.prodigram.samples.regex.Regex.Term;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Removes each {@code (?:...)} that changes nothing. */
final class Groups {
  private Groups() {}

  static Stream<Regex> removed(Regex regex) {
    List<Branch> branches = regex.branches();
    Stream<Regex> wholeBranches =
        IntStream.range(0, branches.size())
            .boxed()
            .filter(at -> branches.get(at).terms().size() == 1)
            .flatMap(
                at ->
                    inside(branches.get(at).terms().get(0))
                        .map(inner -> new Regex(Candidates.spliced(branches, at, 1, inner))));
    Stream<Regex> sequences =
        Candidates.ofTerms(
            regex, terms -> sequence(terms.get(0)).map(inner -> new Change(1, inner)));
    Stream<Regex> repeated =
        Candidates.ofAtoms(
            regex,
            atom ->
                sequence(atom)
                    .filter(inner -> inner.size() == 1 && inner.get(0) instanceof OneCharacter)
                    .map(inner -> (Atom) inner.get(0)));
    return Stream.concat(wholeBranches, Stream.concat(sequences, repeated));
  }

  static boolean setsFlags(Regex regex) {
    return regex.branches().stream()
        .flatMap(branch -> branch.terms().stream())
        .anyMatch(Flags.class::isInstance);
  }

  /** The branches of a group that only groups. One that ends the reach of flags does more. */
  private static Stream<List<Branch>> inside(Term term) {
    return term instanceof Group group && group.kind() == Kind.PLAIN && !setsFlags(group.body())
        ? Stream.of(group.body().branches())
        : Stream.empty();
  }

  private static Stream<List<Term>> sequence(Term term) {
    return inside(term)
        .filter(branches -> branches.size() == 1)
        .map(branches -> branches.get(0).terms());
  }
}
