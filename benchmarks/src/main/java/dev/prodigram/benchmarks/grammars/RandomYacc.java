package dev.prodigram.benchmarks.grammars;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** Small random Yacc files, in which every nonterminal is reachable and derives some text. */
final class RandomYacc {
  private RandomYacc() {}

  static String next(Random random) {
    int nonterminals = 2 + random.nextInt(5);
    int tokens = 2 + random.nextInt(4);
    StringBuilder file = new StringBuilder("%%\n");
    for (int left = 0; left < nonterminals; left++) {
      Set<List<String>> rights = new LinkedHashSet<>();
      // The first rule mentions only later nonterminals, and among them the next.
      List<String> first = symbols(random, tokens, left + 1, nonterminals);
      if (left + 1 < nonterminals) {
        first.add(random.nextInt(first.size() + 1), "n" + (left + 1));
      }
      rights.add(first);
      for (int more = 1 + random.nextInt(2); more > 0; more--) {
        rights.add(symbols(random, tokens, 0, nonterminals));
      }
      String start = "n" + left + ": ";
      rights.forEach(right -> file.append(start).append(String.join(" ", right)).append(";\n"));
    }
    return file.toString();
  }

  private static List<String> symbols(Random random, int tokens, int lowest, int nonterminals) {
    List<String> symbols = new ArrayList<>();
    for (int length = random.nextInt(5); length > 0; length--) {
      symbols.add(
          lowest < nonterminals && random.nextInt(5) < 2
              ? "n" + (lowest + random.nextInt(nonterminals - lowest))
              : "'" + Character.toString('a' + random.nextInt(tokens)) + "'");
    }
    return symbols;
  }
}
