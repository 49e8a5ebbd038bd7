package dev.prodigram.processor.lr;

import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Terminal;
import java.util.ArrayList;
import java.util.List;

/** Shows how a grammar in the text form reads a sentence. */
final class Readings {
  private Readings() {}

  /** The sentence with brackets round each rule of two or more parts, or where it fails. */
  static String of(String text, String sentence) {
    Grammar grammar = TestGrammars.parse(text);
    Automaton automaton = AutomatonBuilder.build(grammar);
    if (!automaton.conflicts().isEmpty()) {
      return "conflict";
    }
    Recognizer recognizer = new Recognizer(automaton);
    Recognizer.Stack stack = recognizer.start();
    List<Terminal> tokens = new ArrayList<>(TestGrammars.tokens(grammar, sentence));
    tokens.add(Terminal.END);
    List<String> values = new ArrayList<>();
    for (int at = 0; at < tokens.size(); at++) {
      stack = recognizer.advance(stack, tokens.get(at), rule -> reduce(rule, values)).orElse(null);
      if (stack == null) {
        return "fails at " + at;
      }
      values.add(tokens.get(at).name().replace("'", ""));
    }
    return values.get(0);
  }

  private static void reduce(Rule rule, List<String> values) {
    List<String> parts = values.subList(values.size() - rule.right().size(), values.size());
    String joined = String.join("", parts);
    boolean bracketed = parts.size() > 1 && !rule.left().isHelper();
    parts.clear();
    values.add(bracketed ? "(" + joined + ")" : joined);
  }
}
