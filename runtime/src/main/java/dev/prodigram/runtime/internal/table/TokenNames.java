package dev.prodigram.runtime.internal.table;

import dev.prodigram.runtime.internal.table.TokenTable.Branch;
import dev.prodigram.runtime.internal.table.TokenTable.Regex;
import dev.prodigram.runtime.internal.text.Display;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** What messages call tokens. A language's users need not read regexes, so they get an example. */
public final class TokenNames {
  /** The characters that an example is made of if it can be, the plainest first. */
  private static final String PLAIN =
      "a1Abcdefghijklmnopqrstuvwxyz234567890BCDEFGHIJKLMNOPQRSTUVWXYZ\n ";

  /** More characters than a message quotes. */
  private static final int MAX_EXAMPLE = 100;

  private TokenNames() {}

  public static String shown(TokenTable table, int kind) {
    String name = table.names[kind];
    if (name.startsWith("/")) {
      for (Regex regex : table.regexes) {
        if (regex.kind() == kind) {
          return describe(example(table.automata, regex));
        }
      }
    }
    return name;
  }

  private static String describe(String example) {
    return switch (example) {
      case "" -> "an empty text";
      case "\n", "\r", "\r\n" -> "a line break";
      case " " -> "a space";
      case "\t" -> "a tab";
      default -> "text such as " + Display.quoted(example);
    };
  }

  /** A shortest text of the regex that is not empty, if it has one. Look-arounds are left aside. */
  private static String example(Automata automata, Regex regex) {
    int[] characters = oneOfEachClass(automata);
    Map<Integer, String> texts = new HashMap<>();
    Deque<Integer> pending = new ArrayDeque<>();
    for (Branch branch : regex.branches()) {
      texts.put(branch.state(), "");
      pending.add(branch.state());
    }
    while (!pending.isEmpty()) {
      int state = pending.remove();
      String before = texts.getOrDefault(state, "");
      for (int c : characters) {
        int next = automata.next(state, c);
        if (next != 0 && (automata.cells[next] != 0 || before.length() > MAX_EXAMPLE)) {
          return before + Character.toString(c);
        } else if (next != 0 && !texts.containsKey(next)) {
          texts.put(next, before + Character.toString(c));
          pending.add(next);
        }
      }
    }
    return "";
  }

  private static int[] oneOfEachClass(Automata automata) {
    boolean[] isTaken = new boolean[automata.width];
    IntStream.Builder chosen = IntStream.builder();
    IntStream ascii = IntStream.concat(PLAIN.chars(), IntStream.rangeClosed('!', '~'));
    for (int c : IntStream.concat(ascii, Arrays.stream(automata.rangeStarts)).toArray()) {
      if (!isTaken[automata.classOf(c)]) {
        isTaken[automata.classOf(c)] = true;
        chosen.add(c);
      }
    }
    return chosen.build().toArray();
  }
}
