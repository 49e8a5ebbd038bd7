package dev.prodigram.processor.explain.search;

import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lexer.LexerPlan;
import dev.prodigram.processor.lexer.Speller;
import dev.prodigram.processor.lexer.TextLexer;
import dev.prodigram.processor.lr.State;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a sentence as readable text that the contextual lexer turns back into the same tokens. */
final class Scribe {
  private static final int SPELLINGS = 6;
  private static final int MAX_TRIES = 400;

  /**
   * One token's place in a sentence.
   *
   * @param acceptable all tokens that the lexer tries there
   * @param skipping whether text may be skipped before it
   */
  private record Slot(Terminal token, Set<Terminal> acceptable, boolean skipping, Reader reader) {}

  /** The lexer for one skip set, and a text that it skips. */
  private record Reader(TextLexer lexer, Optional<String> separator) {
    static Reader of(LexerPlan plan) {
      return new Reader(new TextLexer(plan), new Speller(plan).separator());
    }
  }

  private record Option(String gap, String word) {}

  private final Terrain terrain;
  private final Lexicon lexicon;
  private final Speller speller;
  private final List<Reader> readers;
  private final Map<Terminal, List<String>> spellings = new HashMap<>();

  Scribe(Terrain terrain, LexerPlan plan) {
    this.terrain = terrain;
    lexicon = plan.lexicon();
    speller = new Speller(plan);
    readers =
        lexicon.skipSets().isEmpty()
            ? List.of(Reader.of(plan))
            : lexicon.skipSets().sets().stream().map(it -> Reader.of(plan.withSkips(it))).toList();
  }

  /** A text for parses that all have the same tokens, found by backtracking over spellings. */
  Optional<Text> write(List<Parse> parses, Budget budget) {
    List<Slot> slots = slots(parses);
    List<List<Option>> options =
        IntStream.range(0, slots.size()).mapToObj(i -> options(slots, i)).toList();
    int[] picks = new int[slots.size() + 1];
    List<Option> chosen = new ArrayList<>();
    for (int tries = 0; chosen.size() < slots.size(); tries++) {
      int at = chosen.size();
      boolean isExhausted = picks[at] == options.get(at).size();
      if (tries > slots.size() + MAX_TRIES || (isExhausted && at == 0)) {
        return Optional.empty();
      }
      budget.spend(1);
      if (isExhausted) {
        picks[at] = 0;
        chosen.remove(at - 1);
      } else {
        chosen.add(options.get(at).get(picks[at]++));
        if (!lexesBack(slots, chosen)) {
          chosen.remove(at);
        }
      }
    }
    return Optional.of(
        new Text(
            chosen.stream().map(Option::gap).toList(),
            chosen.stream().map(Option::word).toList(),
            true));
  }

  /**
   * Checks the last word but one, whose match could run on into the last; and all words once the
   * sentence is whole.
   */
  private boolean lexesBack(List<Slot> slots, List<Option> chosen) {
    String text = chosen.stream().map(it -> it.gap() + it.word()).collect(Collectors.joining());
    int at = 0;
    for (int i = 0; i < chosen.size(); i++) {
      Slot slot = slots.get(i);
      int start = at + chosen.get(i).gap().length();
      int end = start + chosen.get(i).word().length();
      boolean isDue = chosen.size() == slots.size() || i == chosen.size() - 2;
      if (isDue
          && !isUnspelled(slot.token())
          && slot.reader()
              .lexer()
              .next(text, at, slot.acceptable(), slot.skipping())
              .filter(it -> it.token().equals(slot.token()) && it.end() == end)
              .isEmpty()) {
        return false;
      }
      at = end;
    }
    return true;
  }

  private List<Option> options(List<Slot> slots, int index) {
    Terminal token = slots.get(index).token();
    Optional<String> separator = slots.get(index).reader().separator();
    List<String> gaps = List.of("");
    if (index > 0 && (isUnspelled(token) || isUnspelled(slots.get(index - 1).token()))) {
      gaps = List.of(separator.orElse(" "));
    } else if (index > 0 && slots.get(index).skipping() && separator.isPresent()) {
      // A token such as the rest of a line swallows a space; the lexer says if a break is skipped.
      gaps = Stream.of(separator.get(), "", "\n").distinct().toList();
    }
    List<String> words =
        isUnspelled(token)
            ? List.of(token.name())
            : spellings.computeIfAbsent(token, key -> speller.spellings(key, SPELLINGS));
    return gaps.stream().flatMap(gap -> words.stream().map(word -> new Option(gap, word))).toList();
  }

  private boolean isUnspelled(Terminal token) {
    return lexicon.token(token).spelling() instanceof Lexicon.Unspelled;
  }

  private List<Slot> slots(List<Parse> parses) {
    List<Terminal> tokens = parses.get(0).tokens();
    List<BitSet> acceptable = Stream.generate(BitSet::new).limit(tokens.size() + 1L).toList();
    BitSet glued = new BitSet();
    int[] sets = Gaps.skipSets(parses.get(0), lexicon.skipSets());
    for (Parse parse : parses) {
      int[] own = Gaps.skipSets(parse, lexicon.skipSets());
      Iterator<BitSet> gaps = acceptable.iterator();
      List<State> takers = new ArrayList<>();
      parse.replay(
          terrain.automaton(), stack -> gaps.next().or(terrain.acceptable(stack)), takers::add);
      for (int i = 0; i < tokens.size(); i++) {
        glued.set(i, glued.get(i) || takers.get(i).glued().contains(tokens.get(i)));
        // No gap at all is right for both of two sets.
        glued.set(i, glued.get(i) || own[i] != sets[i]);
      }
    }
    List<Terminal> terminals = terrain.automaton().grammar().terminals();
    List<Slot> slots = new ArrayList<>();
    for (int i = 0; i < tokens.size(); i++) {
      Set<Terminal> tried = new LinkedHashSet<>();
      acceptable.get(i).stream().mapToObj(terminals::get).forEach(tried::add);
      slots.add(new Slot(tokens.get(i), tried, !glued.get(i), readers.get(sets[i])));
    }
    return slots;
  }
}
