package dev.prodigram.processor.lr;

import dev.prodigram.processor.grammar.Grammar;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;

/**
 * Small random grammars in which every nonterminal is reachable and derives some text. A seed
 * always gives the same one. Tokens are the letters from {@code a} on.
 */
public final class RandomGrammars {
  private final Random random;
  private final int nonterminals;
  private final int terminals;
  private final List<String> lines = new ArrayList<>();
  private final Set<String> used = new TreeSet<>();

  private RandomGrammars(long seed) {
    // Close seeds begin with close numbers unless they are spread first.
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    nonterminals = 1 + random.nextInt(5);
    terminals = 2 + random.nextInt(4);
  }

  /** A grammar with no declared choices. */
  public static Grammar plain(long seed) {
    return TestGrammars.parse(text(seed, false));
  }

  /** A grammar with many operators, and with precedence, preferences or both. */
  public static Grammar withChoices(long seed) {
    return TestGrammars.parse(text(seed, true));
  }

  /** The grammar in the form that {@link TestGrammars} reads, for a failure's message. */
  public static String text(long seed, boolean withChoices) {
    RandomGrammars grammar = new RandomGrammars(seed);
    grammar.addRules(withChoices);
    if (withChoices) {
      grammar.addChoices();
    }
    return String.join("\n", grammar.lines);
  }

  private void addRules(boolean operators) {
    boolean[] reached = new boolean[nonterminals];
    for (int left = 0; left < nonterminals; left++) {
      Set<String> rights = new LinkedHashSet<>();
      // The first rule mentions only later nonterminals, so each derives some text.
      rights.add(sequence(left + 1));
      for (int more = random.nextInt(3); more > 0; more--) {
        rights.add(sequence(0));
      }
      for (int more = operators && random.nextBoolean() ? random.nextInt(4) : 0; more > 0; more--) {
        rights.add(operator(name(left)));
      }
      for (int later = left + 1; later < nonterminals; later++) {
        reached[later] |= String.join(" ", rights).contains(name(later));
      }
      if (left + 1 < nonterminals && !reached[left + 1]) {
        rights.add(terminal() + " " + name(left + 1) + " " + sequence(nonterminals));
      }
      if (left + 2 < nonterminals && random.nextInt(4) == 0) {
        addCrossing(rights, name(left + 1), name(left + 2));
      }
      for (String right : rights) {
        lines.add(name(left) + " = " + right + " #P" + lines.size());
      }
    }
  }

  /** Adds the shape that LALR(1) gets wrong: two contexts that swap what may follow. */
  private void addCrossing(Set<String> rights, String one, String other) {
    List<String> ends = List.of(terminal(), terminal());
    for (int context = 0; context < 2; context++) {
      String start = terminal();
      rights.add(start + " " + one + " " + ends.get(context));
      rights.add(start + " " + other + " " + ends.get(1 - context));
    }
  }

  private String operator(String self) {
    return switch (random.nextInt(8)) {
      case 0, 1 -> terminal() + " " + self;
      case 2 -> self + " " + terminal();
      case 3 -> self + " " + name(random.nextInt(nonterminals)) + " " + terminal() + " " + self;
      default -> self + " " + terminal() + " " + self;
    };
  }

  private String sequence(int lowest) {
    List<String> symbols = new ArrayList<>();
    for (int length = random.nextInt(8) == 0 ? 0 : 1 + random.nextInt(3); length > 0; length--) {
      symbols.add(
          lowest < nonterminals && random.nextInt(5) < 2
              ? name(lowest + random.nextInt(nonterminals - lowest))
              : terminal());
    }
    return String.join(" ", symbols);
  }

  private void addChoices() {
    int productions = lines.size();
    List<String> tokens = new ArrayList<>(used);
    Collections.shuffle(tokens, random);
    int kind = random.nextInt(4);
    if (kind > 0) {
      List<String> ranked = new ArrayList<>(tokens);
      ranked.add(random.nextInt(tokens.size() + 1), "P" + random.nextInt(productions));
      List<String> fixities = List.of("left", "left", "right", "right", "nonassoc", "prefix");
      for (int from = 0; from < ranked.size(); ) {
        int to = Math.min(ranked.size(), from + 1 + random.nextInt(2));
        String fixity = fixities.get(random.nextInt(fixities.size()));
        lines.add("%" + fixity + " " + String.join(" ", ranked.subList(from, to)));
        from = to;
      }
    }
    if (kind == 3) {
      lines.add("%yacc");
    }
    for (int more = kind < 2 && !tokens.isEmpty() ? 1 + random.nextInt(4) : 0; more > 0; more--) {
      String token = tokens.get(random.nextInt(tokens.size()));
      lines.add("%prefer P" + random.nextInt(productions) + " " + token);
    }
  }

  private String terminal() {
    String text = Character.toString('a' + random.nextInt(terminals));
    used.add(text);
    return text;
  }

  private static String name(int nonterminal) {
    return Character.toString('A' + nonterminal);
  }
}
