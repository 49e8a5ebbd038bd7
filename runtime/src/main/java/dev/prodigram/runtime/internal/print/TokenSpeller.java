package dev.prodigram.runtime.internal.print;

import dev.prodigram.runtime.internal.table.Automata;
import dev.prodigram.runtime.internal.table.TokenTable.Regex;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** Finds texts that lead through the automata of a lexer. */
final class TokenSpeller {
  private static final String PLAIN =
      "abcdefghijklmnopqrstuvwxyz0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ _-\"'!#$%&()*+,./:;<=>?@[\\]^`{|}~";

  private final Automata automata;

  /** Some members of each class of characters, the plainest first. */
  private final int[] alphabet;

  TokenSpeller(Automata automata) {
    this.automata = automata;
    alphabet = alphabet();
  }

  /** A random text of a regex, seldom long and mostly in ASCII. */
  String random(Regex regex, Random random) {
    StringBuilder text = new StringBuilder();
    int state = regex.branches()[random.nextInt(regex.branches().length)].state();
    while (text.length() < 8
        && (automata.cells[state] == 0 || (!regex.lazy() && random.nextInt(3) > 0))) {
      // Each next state is as likely as another, so that one escape counts as much as all letters.
      Map<Integer, List<Integer>> moves = new TreeMap<>();
      int limit = random.nextInt(12) == 0 ? alphabet.length : PLAIN.length();
      for (int i = 0;
          i < alphabet.length && (i < limit || (moves.isEmpty() && automata.cells[state] == 0));
          i++) {
        if (automata.next(state, alphabet[i]) != 0) {
          moves
              .computeIfAbsent(automata.next(state, alphabet[i]), key -> new ArrayList<>())
              .add(alphabet[i]);
        }
      }
      if (moves.isEmpty()) {
        break;
      }
      List<Integer> letters = new ArrayList<>(moves.values()).get(random.nextInt(moves.size()));
      int letter = letters.get(random.nextInt(letters.size()));
      text.appendCodePoint(letter);
      state = automata.next(state, letter);
    }
    return text + completion(state);
  }

  /** A shortest text from a state to one that accepts. */
  String completion(int state) {
    if (automata.cells[state] == 0) {
      for (Map.Entry<Integer, String> path : shortestTexts(state).entrySet()) {
        if (automata.cells[path.getKey()] != 0) {
          return path.getValue();
        }
      }
    }
    return "";
  }

  /** The states that can be reached from one, nearest first, each with a text that leads there. */
  Map<Integer, String> shortestTexts(int from) {
    Map<Integer, String> texts = new LinkedHashMap<>(Map.of(from, ""));
    Deque<Integer> pending = new ArrayDeque<>(List.of(from));
    while (!pending.isEmpty()) {
      int state = pending.remove();
      for (int letter : alphabet) {
        int next = automata.next(state, letter);
        if (next != 0 && !texts.containsKey(next)) {
          texts.put(next, texts.get(state) + Character.toString(letter));
          pending.add(next);
        }
      }
    }
    return texts;
  }

  private int[] alphabet() {
    StringBuilder letters = new StringBuilder(PLAIN + "\n\t\r\u00e9\u03bb\ud83d\ude00");
    int[] members = new int[automata.width];
    for (boolean lower : new boolean[] {true, false}) {
      for (int letter : automata.rangeStarts) {
        if (letter <= Character.MAX_CODE_POINT
            && Character.isLowerCase(letter) == lower
            && Character.getType(letter) != Character.SURROGATE
            && members[automata.classOf(letter)]++ < 2) {
          letters.appendCodePoint(letter);
        }
      }
    }
    return letters.codePoints().toArray();
  }
}
