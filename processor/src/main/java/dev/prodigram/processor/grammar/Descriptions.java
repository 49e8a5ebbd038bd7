package dev.prodigram.processor.grammar;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What syntax errors say in place of tokens, as {@code @Expected} asks.
 *
 * @param ofRules for the tokens that can begin a rule
 * @param ofConstants for a token that begins an inlined enum constant, by its position in a rule
 */
public record Descriptions(Map<Rule, String> ofRules, Map<Rule, Map<Integer, String>> ofConstants) {
  public static final Descriptions NONE = new Descriptions(Map.of(), Map.of());

  /** The same for a grammar whose rules each stand for the original at the same index. */
  public Descriptions ofCopies(List<Rule> copies, List<Rule> originals) {
    Descriptions copied = new Descriptions(new HashMap<>(), new HashMap<>());
    for (Rule copy : copies) {
      Rule original = originals.get(copy.index());
      copied.ofRules.compute(copy, (rule, none) -> ofRules.get(original));
      copied.ofConstants.compute(copy, (rule, none) -> ofConstants.get(original));
    }
    return copied;
  }
}
