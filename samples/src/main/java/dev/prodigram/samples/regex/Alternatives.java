package dev.prodigram.samples.regex;

import dev.prodigram.samples.regex.Regex.Atom;
import dev.prodigram.samples.regex.Regex.Branch;
import dev.prodigram.samples.regex.Regex.Capture;
import dev.prodigram.samples.regex.Regex.CharacterClass;
import dev.prodigram.samples.regex.Regex.Group;
import dev.prodigram.samples.regex.Regex.Kind;
import dev.prodigram.samples.regex.Regex.Literal;
import dev.prodigram.samples.regex.Regex.Member;
import dev.prodigram.samples.regex.Regex.Single;
import dev.prodigram.samples.regex.Regex.Term;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rewrites that leave a regex fewer branches. */
final class Alternatives {
  private Alternatives() {}

  /** Only neighbours are merged, since branches are tried in order. */
  static Stream<Regex> asClasses(Regex regex) {
    List<Branch> branches = regex.branches();
    Stream<Regex> runs =
        IntStream.range(0, branches.size())
            .boxed()
            .flatMap(
                at -> {
                  List<Branch> run =
                      branches.stream()
                          .skip(at)
                          .takeWhile(branch -> !members(branch).isEmpty())
                          .toList();
                  return run.size() < 2
                      ? Stream.empty()
                      : Stream.of(
                          new Regex(
                              Candidates.spliced(
                                  branches,
                                  at,
                                  run.size(),
                                  List.of(new Branch(List.of(union(run)))))));
                });
    return Stream.concat(runs, Candidates.ofAtoms(regex, Alternatives::groupAsClass));
  }

  /** A branch that failed once fails again, unless flags have changed in between. */
  static Stream<Regex> withoutDuplicates(Regex regex) {
    List<Branch> branches = regex.branches();
    return IntStream.range(0, Groups.setsFlags(regex) ? 0 : branches.size())
        .filter(
            at ->
                branches.indexOf(branches.get(at)) < at
                    && RegexWalker.of(branches.get(at)).find(Capture.class).isEmpty())
        .mapToObj(at -> new Regex(Candidates.spliced(branches, at, 1, List.of())));
  }

  private static Stream<Atom> groupAsClass(Atom atom) {
    if (atom instanceof Group group
        && group.kind() == Kind.PLAIN
        && group.body().branches().size() > 1
        && group.body().branches().stream().noneMatch(branch -> members(branch).isEmpty())) {
      return Stream.of(union(group.body().branches()));
    }
    return Stream.empty();
  }

  private static CharacterClass union(List<Branch> branches) {
    return new CharacterClass(
        false,
        branches.stream()
            .flatMap(branch -> members(branch).stream())
            .map(
                member ->
                    member instanceof Single single && "]^-&".contains(single.text())
                        ? new Single("\\" + single.text())
                        : member)
            .toList());
  }

  /** The branch as members of a class; none if it cannot be written so. */
  private static List<Member> members(Branch branch) {
    if (branch.terms().size() != 1) {
      return List.of();
    }
    Term term = branch.terms().get(0);
    if (term instanceof Literal literal) {
      return Characters.codePoint(literal.text()) == Characters.UNKNOWN
          ? List.of()
          : List.of(new Single(literal.text()));
    }
    CharacterClass set =
        term instanceof CharacterClass given
            ? given
            : new CharacterClass(
                false, term instanceof Member member ? List.of(member) : List.of());
    return !set.negated() && Characters.isUnion(set) ? set.members() : List.of();
  }
}
