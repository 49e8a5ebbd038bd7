package dev.prodigram.samples.regex;

import dev.prodigram.samples.regex.Candidates.Change;
import dev.prodigram.samples.regex.Regex.Atom;
import dev.prodigram.samples.regex.Regex.CharacterClass;
import dev.prodigram.samples.regex.Regex.Literal;
import dev.prodigram.samples.regex.Regex.Member;
import dev.prodigram.samples.regex.Regex.Quotation;
import dev.prodigram.samples.regex.Regex.Range;
import dev.prodigram.samples.regex.Regex.Single;
import dev.prodigram.samples.regex.Regex.Term;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Shorter spellings of characters. Only printable ASCII ever loses its escape. */
final class Escapes {
  private Escapes() {}

  static Stream<Regex> removed(Regex regex) {
    return Stream.of(
            Candidates.ofAtoms(
                regex,
                atom ->
                    atom instanceof Literal literal
                        ? spellings(literal.text()).map(Literal::new)
                        : Stream.empty()),
            Candidates.ofClasses(regex, Escapes::inClass),
            Candidates.ofTerms(regex, Escapes::unquoted))
        .reduce(Stream.empty(), Stream::concat);
  }

  private static Stream<Atom> inClass(CharacterClass set) {
    return IntStream.range(0, set.members().size())
        .boxed()
        .flatMap(
            at ->
                spellings(set.members().get(at))
                    .map(
                        member ->
                            new CharacterClass(
                                set.negated(),
                                Candidates.spliced(set.members(), at, 1, List.of(member)))));
  }

  private static Stream<Member> spellings(Member member) {
    if (member instanceof Range range) {
      return Stream.concat(
          spellings(range.first().text()).map(text -> new Range(new Single(text), range.last())),
          spellings(range.last().text()).map(text -> new Range(range.first(), new Single(text))));
    }
    return member instanceof Single single
        ? spellings(single.text()).map(Single::new)
        : Stream.empty();
  }

  private static Stream<String> spellings(String text) {
    int c = Characters.codePoint(text);
    int control = "\t\n\r\f".indexOf(c);
    Stream<String> spellings = Stream.empty();
    if (control >= 0) {
      spellings = Stream.of("\\" + "tnrf".charAt(control));
    } else if (isPrintable(c)) {
      String raw = Character.toString(c);
      spellings = Character.isLetterOrDigit(c) ? Stream.of(raw) : Stream.of(raw, "\\" + raw);
    }
    return spellings.filter(other -> other.length() < text.length());
  }

  private static Stream<Change> unquoted(List<Term> terms) {
    if (!(terms.get(0) instanceof Quotation quotation)
        || !quotation.text().chars().allMatch(Escapes::isPrintable)) {
      return Stream.empty();
    }
    List<Term> literals =
        quotation
            .text()
            .substring(2)
            .replaceFirst("\\\\E$", "")
            .chars()
            .<Term>mapToObj(
                c -> new Literal((Characters.SPECIAL.indexOf(c) < 0 ? "" : "\\") + (char) c))
            .toList();
    return Stream.of(new Change(1, literals));
  }

  private static boolean isPrintable(int c) {
    return c >= ' ' && c <= '~';
  }
}
