package dev.prodigram.processor.emit;

import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.lexer.LexerPlan;
import dev.prodigram.processor.regex.CodePoints;
import dev.prodigram.processor.regex.Dfa;
import dev.prodigram.processor.regex.Regex;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the characters that can be skipped on sight, with no look at any token. */
final class Blanks {
  static final int ASCII = 128;

  private Blanks() {}

  static List<Integer> of(Blueprint blueprint) {
    Lexicon lexicon = blueprint.plan().lexicon();
    List<Integer> blanks = new ArrayList<>();
    for (int i = 0; i < lexicon.skips().size(); i++) {
      if (lexicon.skips().get(i) instanceof Lexicon.Space space
          && !blueprint.semantics().cursors().containsKey(lexicon.tokens().size() + i)) {
        blanks.addAll(of(space, starts(blueprint.plan(), space)));
      }
    }
    return blanks;
  }

  private static List<Integer> of(Lexicon.Space space, CodePoints contested) {
    Regex.Branch branch =
        space.regex().branches().isEmpty() ? null : space.regex().branches().get(0);
    if (branch == null
        || space.regex().branches().size() > 1
        || !branch.atStart().isEmpty()
        || !branch.atEnd().isEmpty()) {
      return List.of();
    }
    List<Integer> blanks = new ArrayList<>();
    for (Dfa.Edge edge : branch.body().states().get(0).edges()) {
      Dfa.State next = branch.body().states().get(edge.target());
      // A run such as \s+ may be taken a character at a time only if nothing else starts inside it.
      boolean run =
          next.edges().equals(List.of(edge)) && edge.label().intersect(contested).isEmpty();
      if (next.accepting() && (next.edges().isEmpty() || run)) {
        IntStream.range(0, ASCII)
            .filter(c -> edge.label().contains(c) && !contested.contains(c))
            .forEach(blanks::add);
      }
    }
    return blanks;
  }

  /** The code points with which any token, or any other skipped text, can start. */
  private static CodePoints starts(LexerPlan plan, Lexicon.Space except) {
    List<CodePoints> starts = new ArrayList<>();
    plan.literals().get(0).edges().forEach(edge -> starts.add(edge.label()));
    for (Lexicon.Token token : plan.lexicon().tokens()) {
      if (token.spelling() instanceof Lexicon.Pattern pattern) {
        starts.add(pattern.regex().firsts());
      }
    }
    for (Lexicon.Skip skip : plan.lexicon().skips()) {
      if (!skip.equals(except)) {
        starts.add(skip.firsts());
      }
    }
    return starts.stream().reduce(CodePoints.NONE, CodePoints::union);
  }

  static CodePoints starts(Lexicon.Literal literal) {
    CodePoints first = CodePoints.of(literal.text().codePointAt(0));
    return literal.ignoreCase() ? first.ignoringCase() : first;
  }
}
