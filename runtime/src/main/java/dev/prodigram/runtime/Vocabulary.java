package dev.prodigram.runtime;

import static java.util.Objects.requireNonNull;

import dev.prodigram.runtime.TokenTable.Branch;
import dev.prodigram.runtime.TokenTable.Regex;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The texts of a grammar's tokens, read off the lexer's automata. Look-around is left to whoever
 * checks the whole text.
 */
final class Vocabulary {
  private static final String PLAIN =
      "abcdefghijklmnopqrstuvwxyz0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ _-\"'!#$%&()*+,./:;<=>?@[\\]^`{|}~";

  /** Skipped text to keep tokens apart, and to end a line; empty if nothing is skipped. */
  final String space;

  final String lineBreak;

  private final TokenTable table;
  private final Automata automata;
  private final @Nullable Regex[] regexes;
  private final @Nullable String[] samples;

  /** Some members of each class of characters, the plainest first. */
  private final int[] alphabet;

  Vocabulary(TokenTable table) {
    this.table = table;
    automata = table.automata;
    alphabet = alphabet();
    regexes = new Regex[table.names.length];
    samples = new String[table.names.length];
    shortestTexts(table.literals)
        .forEach(
            (state, text) -> {
              for (int kind : table.endings[automata.cells[state]]) {
                samples[kind] = samples[kind] == null ? text : samples[kind];
              }
            });
    String skipped = "";
    for (int first = automata.width - 1; first > 0; first--) {
      for (Regex regex : table.candidates[first]) {
        regexes[regex.kind()] = regex;
      }
      for (TokenTable.Comment form : table.comments[first]) {
        skipped = form.open() + (form.close().isEmpty() ? "\n" : form.close());
      }
    }
    for (Regex regex : table.empties) {
      regexes[regex.kind()] = regex;
    }
    for (int kind = regexes.length - 1; kind > TokenTable.END; kind--) {
      Regex regex = regexes[kind];
      if (regex != null) {
        String sample = completion(regex.branches()[0].state());
        Random random = new Random(0);
        for (int tries = 0; tries < 100 && kind < table.terminals && isKeyword(sample); tries++) {
          sample = requireNonNull(random(kind, random));
        }
        samples[kind] = sample;
        skipped = kind >= table.terminals && !regex.hasCursor() ? sample : skipped;
      } else if (table.isLayout(kind)) {
        samples[kind] = "";
      }
    }
    space = skips(" ") ? " " : skipped;
    lineBreak = skips("\n") ? "\n" : skips("\r\n") ? "\r\n" : space;
  }

  /** A short text of a token; null if the token has none. */
  @Nullable String sample(int kind) {
    return samples[kind];
  }

  /** A random text of a token, seldom long and mostly in ASCII. */
  @Nullable String random(int kind, Random random) {
    Regex regex = regexes[kind];
    if (regex == null) {
      return samples[kind];
    }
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

  /** Whether the text is in the token's language. */
  boolean spells(int kind, String text) {
    Regex regex = regexes[kind];
    for (int literal : table.endings[table.literalCell(text, 0, text.length())]) {
      if (regex == null ? literal == kind : regex.reserved().get(literal)) {
        return regex == null;
      }
    }
    if (regex == null) {
      return text.equals(samples[kind]);
    }
    for (Branch branch : regex.branches()) {
      int state = branch.state();
      for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
        boolean hasEnded = regex.lazy() && branch.atEnd().isEmpty() && automata.cells[state] != 0;
        state = hasEnded ? 0 : automata.next(state, text.codePointAt(at));
      }
      if (automata.cells[state] != 0) {
        return true;
      }
    }
    return false;
  }

  private boolean isKeyword(String text) {
    return table.endings[table.literalCell(text, 0, text.length())].length > 0;
  }

  private boolean skips(String text) {
    for (int kind = table.terminals; kind < regexes.length; kind++) {
      if (spells(kind, text)) {
        return true;
      }
    }
    return false;
  }

  private String completion(int state) {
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
  private Map<Integer, String> shortestTexts(int from) {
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
