package dev.prodigram.samples.regex;

import static java.util.Objects.requireNonNull;

import dev.prodigram.samples.regex.Regex.Atom;
import dev.prodigram.samples.regex.Regex.CharacterClass;
import dev.prodigram.samples.regex.Regex.Literal;
import dev.prodigram.samples.regex.Regex.Member;
import dev.prodigram.samples.regex.Regex.Property;
import dev.prodigram.samples.regex.Regex.Range;
import dev.prodigram.samples.regex.Regex.Shorthand;
import dev.prodigram.samples.regex.Regex.Single;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Other ways to write a class that is a union of its members. */
final class Classes {
  private Classes() {}

  static Stream<Atom> withShorthands(CharacterClass set) {
    List<Member> members = set.members();
    if (members.size() == 1 && members.get(0) instanceof Shorthand only) {
      Shorthand opposite = new Shorthand(only.letter().toUpperCase(Locale.ROOT));
      return !set.negated()
          ? Stream.of(only)
          : opposite.equals(only) ? Stream.empty() : Stream.of(opposite);
    }
    return Stream.of("w", "d", "s")
        .map(Shorthand::new)
        .filter(shorthand -> Characters.isCovered(shorthand, members))
        .map(
            shorthand -> {
              List<Member> rest =
                  members.stream()
                      .filter(member -> !Characters.isCovered(member, List.of(shorthand)))
                      .toList();
              return new CharacterClass(
                  set.negated(), Candidates.spliced(rest, 0, 0, List.of(shorthand)));
            });
  }

  static Stream<Atom> withMergedRanges(CharacterClass set) {
    BitSet characters = new BitSet();
    Map<Integer, Single> spellings = new HashMap<>();
    List<Member> merged = new ArrayList<>();
    for (Member member : set.members()) {
      if (member instanceof Shorthand || Characters.of(member).isEmpty()) {
        merged.add(member);
        continue;
      }
      characters.or(Characters.of(member));
      for (Single end :
          member instanceof Range range
              ? List.of(range.first(), range.last())
              : List.of((Single) member)) {
        spellings.putIfAbsent(Characters.codePoint(end.text()), end);
      }
    }
    // Each run begins and ends where some member does.
    for (int first = characters.nextSetBit(0); first >= 0; ) {
      int end = characters.nextClearBit(first);
      Single from = requireNonNull(spellings.get(first));
      Single to = requireNonNull(spellings.get(end - 1));
      merged.addAll(
          end - first == 1
              ? List.of(from)
              : end - first == 2 ? List.of(from, to) : List.of(new Range(from, to)));
      first = characters.nextSetBit(end);
    }
    merged.sort(Comparator.comparing(new Single("-")::equals));
    return Stream.of(new CharacterClass(set.negated(), List.copyOf(merged)));
  }

  static Stream<Atom> withoutDuplicates(CharacterClass set) {
    List<Member> members = set.members();
    return IntStream.iterate(members.size() - 1, at -> at >= 0, at -> at - 1)
        .boxed()
        .flatMap(
            at -> {
              List<Member> others = Candidates.spliced(members, at, 1, List.of());
              return others.contains(members.get(at))
                      || Characters.isCovered(members.get(at), others)
                  ? Stream.of(new CharacterClass(set.negated(), others))
                  : Stream.empty();
            });
  }

  static Stream<Atom> withoutBrackets(CharacterClass set) {
    if (set.negated() || set.members().size() > 1) {
      return Stream.empty();
    }
    Member only = set.members().get(0);
    if (only instanceof Single single
        && Characters.codePoint(single.text()) != Characters.UNKNOWN) {
      return Stream.of(
          new Literal(
              (single.text().length() == 1 && Characters.SPECIAL.contains(single.text())
                      ? "\\"
                      : "")
                  + single.text()));
    }
    return only instanceof Property property ? Stream.of(property) : Stream.empty();
  }
}
