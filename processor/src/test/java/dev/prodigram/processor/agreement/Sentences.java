package dev.prodigram.processor.agreement;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/** Writes texts that a model derives, and near misses of them. */
final class Sentences {
  private static final List<String> GAPS =
      List.of(" ", " ", " ", " ", "", "", "\n", "  ", "\r\n\t");

  private final Model model;
  private final Random random;
  private int fuel;

  Sentences(Model model, Random random) {
    this.model = model;
    this.random = random;
  }

  String next(boolean mutated) {
    List<String> tokens = new ArrayList<>();
    fuel = random.nextInt(20);
    derive(model.start(), tokens);
    if (mutated) {
      int at = random.nextInt(tokens.size() + 1);
      int change = random.nextInt(4);
      if (change < 3 && at < tokens.size()) {
        tokens.subList(at, change == 0 ? tokens.size() : at + 1).clear();
      }
      if (change > 1) {
        tokens.add(
            at, random.nextInt(10) == 0 ? "~" : pick(pick(List.copyOf(model.words())).examples()));
      }
    }
    boolean spaced = random.nextInt(3) == 0;
    return pick(GAPS)
        + tokens.stream()
            .map(token -> token + (spaced ? " " : pick(GAPS)))
            .collect(Collectors.joining());
  }

  private void derive(Part part, List<String> tokens) {
    if (part instanceof Part.Token token) {
      tokens.add(pick(token.word().examples()));
    } else if (part instanceof Part.Use use) {
      List<Model.Alternative> alternatives = model.get(use.nonterminal()).alternatives();
      derive((fuel-- > 0 ? pick(alternatives) : alternatives.get(0)).body(), tokens);
    } else if (part instanceof Part.Flag flag) {
      derive(flag.body(), tokens);
    } else if (part instanceof Part.Sequence sequence) {
      sequence.parts().forEach(each -> derive(each, tokens));
    } else if (part instanceof Part.Choice choice) {
      derive(pick(choice.parts()), tokens);
    } else if (part instanceof Part.Repeat repeat) {
      fuel--;
      derive(repeat.unrolled(), tokens);
    } else if (fuel > 0 && random.nextInt(3) > 0) {
      derive(((Part.Option) part).body(), tokens);
    }
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}
