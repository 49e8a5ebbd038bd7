package dev.prodigram.processor.misread;

import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lexer.LexerPlan;
import dev.prodigram.processor.lexer.Speller;
import dev.prodigram.processor.lexer.TextLexer;
import dev.prodigram.processor.lr.Automaton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes short texts that hold a token, with as little between their tokens as is readable. */
final class Drafter {
  private static final int SPELLINGS = 6;
  private static final int MAX_DRAFTS = 30;

  /** A draft, and the index of the piece that it was written for. */
  record Example(Draft draft, int index) {
    Draft.Piece piece(int offset) {
      return draft.pieces().get(index + offset);
    }

    boolean isLast() {
      return index == draft.pieces().size() - 2;
    }
  }

  private final Automaton automaton;
  private final Lexicon lexicon;
  private final Speller speller;
  private final Map<Terminal, List<String>> spellings = new HashMap<>();

  /** Made on first use, since most grammars raise no suspicion. */
  private @Nullable Sentences sentences;

  Drafter(Automaton automaton, LexerPlan plan) {
    this.automaton = automaton;
    this.lexicon = plan.lexicon();
    this.speller = new Speller(plan);
  }

  /**
   * The first result for an example that the lexer reads as it is meant.
   *
   * @param word the token's text in the examples
   */
  <T> Optional<T> search(
      Terminal token, String word, TextLexer lexer, Function<Example, Optional<T>> trial) {
    int drafts = 0;
    for (List<Terminal> sentence : sentences().holding(token)) {
      if (drafts++ == MAX_DRAFTS) {
        break;
      }
      List<Slot> slots = Slot.of(automaton, sentence).orElse(List.of());
      for (int i = 0; i < slots.size(); i++) {
        Optional<T> found =
            slots.get(i).token().equals(token)
                ? write(slots, slots.get(i), word, lexer).flatMap(trial)
                : Optional.empty();
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  private Sentences sentences() {
    if (sentences == null) {
      List<Terminal> tokens =
          lexicon.tokens().stream()
              .filter(
                  it -> !(it.spelling() instanceof Lexicon.Unspelled) || depth(it.terminal()) != 0)
              .map(Lexicon.Token::terminal)
              .toList();
      sentences = new Sentences(automaton.grammar(), tokens);
    }
    return sentences;
  }

  @SuppressWarnings("ReferenceEquality") // Equal slots can stand at several places.
  private Optional<Example> write(List<Slot> slots, Slot chosen, String word, TextLexer lexer) {
    Optional<Draft> draft = Optional.of(new Draft(List.of()));
    int index = 0;
    int depth = 0;
    for (int i = 0; i < slots.size() && draft.isPresent(); i++) {
      Slot slot = slots.get(i);
      depth += depth(slot.token());
      if (depth(slot.token()) == 0) {
        index = slot == chosen ? draft.get().pieces().size() : index;
        draft =
            extend(draft.get(), slot, slot == chosen ? List.of(word) : words(slot), depth, lexer);
      }
    }
    return draft.isEmpty() ? Optional.empty() : Optional.of(new Example(draft.get(), index));
  }

  /** How the token changes the depth of indentation. */
  private int depth(Terminal token) {
    boolean isLayout =
        lexicon.token(token).spelling() instanceof Lexicon.Unspelled
            && !lexicon.token(token).declared();
    return !isLayout
        ? 0
        : token.name().equals("INDENT") ? 1 : token.name().equals("DEDENT") ? -1 : 0;
  }

  private List<String> words(Slot slot) {
    if (slot.token().equals(Terminal.END)) {
      return List.of("");
    }
    return spellings.computeIfAbsent(
        slot.token(),
        token ->
            speller.spellings(token, SPELLINGS).stream()
                .sorted(Comparator.comparing(String::isEmpty))
                .toList());
  }

  private static Optional<Draft> extend(
      Draft draft, Slot slot, List<String> words, int depth, TextLexer lexer) {
    String text = draft.text();
    for (String word : words) {
      List<String> gaps = new ArrayList<>(List.of("", " ", "\n"));
      if (depth > 0 && text.endsWith("\n")) {
        gaps = List.of("  ".repeat(depth));
      } else if (text.matches("(?s).*\\w") && word.matches("(?s)\\w.*")) {
        gaps.add(0, " ");
      }
      for (String gap : gaps) {
        Draft longer = draft.then(new Draft.Piece(slot, gap, word));
        if (longer.firstMisread(lexer) < 0) {
          return Optional.of(longer);
        }
      }
    }
    return Optional.empty();
  }
}
