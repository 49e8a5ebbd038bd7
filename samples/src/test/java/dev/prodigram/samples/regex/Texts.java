package dev.prodigram.samples.regex;

import dev.prodigram.samples.regex.Regex.Branch;
import dev.prodigram.samples.regex.Regex.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Random texts that match a regex or nearly do, since others would tell two patterns apart too
 * seldom.
 */
final class Texts {
  private static final List<String> CHARACTERS =
      IntStream.concat(IntStream.range(0, 128), IntStream.of(0x85, 0xE9, 0x2028, 0x1F600))
          .mapToObj(Character::toString)
          .toList();

  private final Random random;
  private final Map<Term, List<String>> matching = new HashMap<>();

  Texts(Random random) {
    this.random = random;
  }

  String near(Regex regex, int mostPieces) {
    List<String> pieces = new ArrayList<>();
    add(regex, pieces);
    for (int changes = random.nextInt(3); changes > 0; changes--) {
      int at = random.nextInt(pieces.size() + 1);
      if (at < pieces.size() && random.nextBoolean()) {
        pieces.remove(at);
      } else {
        pieces.add(at, pick(pieces.isEmpty() || random.nextBoolean() ? CHARACTERS : pieces));
      }
    }

    return pieces.stream().limit(mostPieces).collect(Collectors.joining());
  }

  private void add(Regex regex, List<String> pieces) {
    pick(regex.branches()).terms().forEach(term -> add(term, pieces));
  }

  private void add(Term term, List<String> pieces) {
    if (term instanceof Regex.Repeat repeat) {
      for (int count =
              repeat.quantifier() instanceof Regex.Exactly exactly
                  ? Math.min(exactly.count(), 20)
                  : random.nextInt(repeat.quantifier().equals(Regex.Sign.OPTIONAL) ? 2 : 4);
          count > 0;
          count--) {
        add(repeat.atom(), pieces);
      }
    } else if (term instanceof Regex.OneCharacter) {
      pieces.add(pick(matching.computeIfAbsent(term, Texts::charactersOf)));
    } else if (term instanceof Regex.Quotation quotation) {
      pieces.add(quotation.text().replace("\\Q", "").replace("\\E", ""));
    } else if (term instanceof Regex.Cluster) {
      pieces.add(pick(List.of("\n", "\r\n")));
    } else if (term instanceof Regex.Reference && !pieces.isEmpty()) {
      pieces.add(pick(pieces));
    } else {
      RegexWalker.of(term).find(Regex.class).stream()
          .limit(1)
          .forEach(body -> add(body.value(), pieces));
    }
  }

  private static List<String> charactersOf(Term term) {
    Pattern pattern =
        Pattern.compile(RegexPrinter.print(new Regex(List.of(new Branch(List.of(term))))));
    List<String> found = CHARACTERS.stream().filter(pattern.asMatchPredicate()).toList();
    return found.isEmpty() ? CHARACTERS : found;
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}
