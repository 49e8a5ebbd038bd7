package dev.prodigram.processor.misread;

import static java.util.Objects.requireNonNull;

import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Symbol;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lr.Item;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Lists short sentences that hold a token, in each of the places that the rules give it. */
final class Sentences {
  private static final int MAX_LENGTH = 40;
  private static final int MAX_SENTENCES = 300;

  /** The tokens before and after a symbol. */
  private record Context(List<Terminal> before, List<Terminal> after) {
    int size() {
      return before.size() + after.size();
    }

    List<Terminal> around(List<Terminal> tokens) {
      return joined(joined(before, tokens), after);
    }
  }

  private record Phrase(Symbol symbol, List<Terminal> tokens) {}

  private final Map<Symbol, List<Terminal>> shortest = new HashMap<>();
  private final Map<Symbol, Context> contexts = new HashMap<>();
  private final Map<Symbol, List<Item>> uses = new HashMap<>();

  /** Only the given tokens are used. */
  Sentences(Grammar grammar, List<Terminal> tokens) {
    tokens.forEach(token -> shortest.put(token, List.of(token)));
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Rule rule : grammar.rules()) {
        List<Terminal> known = shortest.get(rule.left());
        Optional<List<Terminal>> found =
            shortest(rule.right()).filter(it -> known == null || it.size() < known.size());
        found.ifPresent(it -> shortest.put(rule.left(), it));
        changed |= found.isPresent();
      }
    }
    List<Item> items = new ArrayList<>();
    for (Rule rule : grammar.rules()) {
      for (int dot = 0; dot < rule.right().size() && shortest(rule.right()).isPresent(); dot++) {
        items.add(new Item(rule, dot));
        uses.computeIfAbsent(rule.right().get(dot), key -> new ArrayList<>())
            .add(new Item(rule, dot));
      }
    }
    contexts.put(grammar.start(), new Context(List.of(), List.of()));
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Item item : items) {
        changed |= shortenContext(item);
      }
    }
  }

  private boolean shortenContext(Item item) {
    Context outer = contexts.get(item.rule().left());
    if (outer == null) {
      return false;
    }
    Context inner = within(item);
    Context found =
        new Context(joined(outer.before(), inner.before()), joined(inner.after(), outer.after()));
    Symbol symbol = item.rule().right().get(item.dot());
    Context known = contexts.get(symbol);
    if (found.size() > MAX_LENGTH || (known != null && known.size() <= found.size())) {
      return false;
    }
    contexts.put(symbol, found);
    return true;
  }

  /** Sentences that hold the token, the shortest first. */
  List<List<Terminal>> holding(Terminal token) {
    Set<List<Terminal>> found = new LinkedHashSet<>();
    Set<Item> seen = new HashSet<>();
    Deque<Phrase> pending = new ArrayDeque<>(List.of(new Phrase(token, List.of(token))));
    while (!pending.isEmpty() && found.size() < MAX_SENTENCES) {
      Phrase phrase = pending.remove();
      for (Item use : uses.getOrDefault(phrase.symbol(), List.of())) {
        List<Terminal> tokens = within(use).around(phrase.tokens());
        Symbol left = use.rule().left();
        if (contexts.containsKey(left) && tokens.size() <= MAX_LENGTH && seen.add(use)) {
          found.add(requireNonNull(contexts.get(left)).around(tokens));
          pending.add(new Phrase(left, tokens));
        }
      }
    }
    return found.stream().sorted(Comparator.comparingInt(List::size)).toList();
  }

  private Context within(Item item) {
    List<Symbol> right = item.rule().right();
    return new Context(
        shortest(right.subList(0, item.dot())).orElseThrow(),
        shortest(right.subList(item.dot() + 1, right.size())).orElseThrow());
  }

  private Optional<List<Terminal>> shortest(List<Symbol> symbols) {
    List<Terminal> tokens = new ArrayList<>();
    for (Symbol symbol : symbols) {
      List<Terminal> part = shortest.get(symbol);
      if (part == null || tokens.size() + part.size() > MAX_LENGTH) {
        return Optional.empty();
      }
      tokens.addAll(part);
    }
    return Optional.of(tokens);
  }

  private static List<Terminal> joined(List<Terminal> first, List<Terminal> second) {
    List<Terminal> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}
