package dev.prodigram.runtime.internal.table;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tables for the engines' tests, which cannot use the processor. They are LR(0), with every
 * conflict left to a fork.
 *
 * <p>A rule is written as {@code "E: E + E"}. A word in capitals is a nonterminal, one between
 * slashes a short regex, and any other a literal of up to three characters. A regex that ends in
 * {@code @} has a cursor. After the colon, {@code !} means {@code @NoSkip} and a digit a priority.
 * The first rule's nonterminal is the start, and spaces are skipped.
 */
public final class TestGrammar {
  /** Its symbols are numbered as {@link GrammarTable}'s are. */
  private record Rule(int left, List<Integer> right, String flags, int firstItem) {}

  private record Item(Rule rule, int dot) {
    int next() {
      return dot < rule.right().size() ? rule.right().get(dot) : -1;
    }
  }

  private final List<String> terminals = new ArrayList<>(List.of(""));
  private final List<String> nonterminals = new ArrayList<>();
  private final List<Rule> rules = new ArrayList<>();
  private final List<Set<Item>> kernels = new ArrayList<>(List.of(Set.of()));
  private final TablePacker out = new TablePacker();

  private TestGrammar(String... written) {
    List<List<String>> lines = Stream.of(written).map(rule -> List.of(rule.split(" "))).toList();
    for (List<String> words : lines) {
      add(nonterminals, words.get(0).replaceFirst(":.*", ""));
      words.stream()
          .skip(1)
          .filter(word -> !word.matches("[A-Z]+"))
          .forEach(word -> add(terminals, word));
    }
    int items = 0;
    for (List<String> words : lines) {
      List<Integer> right = words.stream().skip(1).map(this::symbol).toList();
      String[] head = words.get(0).split(":", -1);
      rules.add(new Rule(nonterminals.indexOf(head[0]), right, head[1], items));
      items += right.size();
    }
  }

  /** The packed tables. */
  public static String pack(String... rules) {
    TestGrammar grammar = new TestGrammar(rules);
    grammar.out.numbers(0, 0);
    grammar.writeRules();
    grammar.writeStates();
    grammar.writeTokens();
    grammar.writeShape();
    return grammar.out.toString();
  }

  public static ParseTables tables(String... rules) {
    return new ParseTables(1, pack(rules));
  }

  private static <T> int add(List<T> list, T element) {
    if (!list.contains(element)) {
      list.add(element);
    }
    return list.indexOf(element);
  }

  private int symbol(String word) {
    return terminals.contains(word)
        ? terminals.indexOf(word)
        : terminals.size() + nonterminals.indexOf(word);
  }

  private void writeRules() {
    out.numbers(nonterminals.size());
    nonterminals.forEach(out::string);
    out.numbers(rules.size());
    for (Rule rule : rules) {
      int priority = Integer.parseInt("0" + rule.flags().replace("!", ""));
      int noSkip = rule.flags().contains("!") ? 1 : 0;
      out.numbers(
          rule.left(),
          rule.right().size(),
          rule.left(),
          RuleTable.BUILD,
          0,
          noSkip,
          0,
          priority,
          0);
    }
    out.numbers(1);
  }

  private List<Item> closure(int state) {
    List<Item> items = new ArrayList<>(kernels.get(state));
    for (int i = state == 0 ? -1 : 0; i < items.size(); i++) {
      int wanted = i < 0 ? 0 : items.get(i).next() - terminals.size();
      rules.stream()
          .filter(rule -> rule.left() == wanted)
          .forEach(rule -> add(items, new Item(rule, 0)));
    }
    return items;
  }

  /** The state after a symbol, or 0. State 1 is the one that accepts, and is no other. */
  private int target(int state, int symbol) {
    Set<Item> kernel = new LinkedHashSet<>();
    closure(state).stream()
        .filter(item -> item.next() == symbol)
        .forEach(item -> kernel.add(new Item(item.rule(), item.dot() + 1)));
    if (state == 0 && symbol == terminals.size()) {
      if (kernels.size() == 1) {
        kernels.add(kernel);
      }
      return 1;
    }
    return kernel.isEmpty() ? 0 : 2 + add(kernels.subList(2, kernels.size()), kernel);
  }

  private void writeStates() {
    target(0, terminals.size());
    List<List<Integer>> forks = new ArrayList<>();
    TablePacker rows = new TablePacker();
    for (int state = 0; state < kernels.size(); state++) {
      List<List<Integer>> moves = new ArrayList<>();
      for (int token = 0; token < terminals.size(); token++) {
        moves.add(moves(state, token));
      }
      rows.numbers(0, (int) moves.stream().filter(some -> !some.isEmpty()).count());
      for (int token = 0; token < terminals.size(); token++) {
        List<Integer> some = moves.get(token);
        if (!some.isEmpty()) {
          rows.numbers(token, some.size() == 1 ? some.get(0) : add(forks, some) << 2 | 3);
        }
      }
      rows.rising(IntStream.range(0, nonterminals.size()).boxed().toList());
      for (int left = 0; left < nonterminals.size(); left++) {
        rows.numbers(target(state, terminals.size() + left));
      }
      rows.numbers(0);
    }
    out.numbers(terminals.size(), nonterminals.size(), kernels.size(), forks.size());
    forks.forEach(out::array);
    out.numbers(0, terminals.size());
    IntStream.range(0, terminals.size()).forEach(token -> out.numbers(1, token));
    out.numbers(kernels.size(), kernels.size());
    out.append(rows);
  }

  private List<Integer> moves(int state, int token) {
    List<Integer> moves = new ArrayList<>();
    if (token == TokenTable.END ? state == 1 : target(state, token) > 0) {
      moves.add(token == TokenTable.END ? 2 : target(state, token) << 2);
    }
    closure(state).stream()
        .filter(item -> item.next() < 0)
        .forEach(item -> moves.add(rules.indexOf(item.rule()) << 2 | 1));
    return moves;
  }

  private static boolean isRegex(String terminal) {
    return terminal.matches("/.+/@?");
  }

  private void writeTokens() {
    out.numbers(terminals.size(), terminals.size() + 1);
    terminals.forEach(
        it -> out.string(it.isEmpty() ? "end of input" : isRegex(it) ? it : "'" + it + "'"));
    out.string(TokenTable.SKIP);
    TestAutomata automata = new TestAutomata(String.join("", terminals) + " ");
    int literals = automata.add(text -> isRegex(text) ? 0 : Math.max(0, terminals.indexOf(text)));
    TablePacker regexes = new TablePacker();
    for (int kind = 1; kind <= terminals.size(); kind++) {
      String written = kind == terminals.size() ? "/ /" : terminals.get(kind);
      if (isRegex(written)) {
        Pattern pattern = Pattern.compile(written.substring(1, written.lastIndexOf('/')));
        ToIntFunction<String> accepts = text -> pattern.matcher(text).matches() ? 1 : 0;
        regexes.numbers(kind, 1, 0, automata.add(accepts), 0, 0, written.endsWith("@") ? 1 : 0, 0);
      }
    }
    automata.writeTo(out);
    out.numbers(literals, terminals.size(), 0);
    IntStream.range(1, terminals.size()).forEach(token -> out.numbers(1, token));
    terminals.forEach(token -> out.numbers(0, 1));
    out.numbers(1 + (int) terminals.stream().filter(TestGrammar::isRegex).count());
    out.append(regexes);
    out.numbers(0, 0, 0, 0);
  }

  private void writeShape() {
    out.numbers(0, 0);
    terminals.forEach(it -> out.string(isRegex(it) ? "" : it));
    out.numbers(nonterminals.size());
    nonterminals.forEach(it -> out.numbers(0, 0));
    rules.forEach(rule -> rule.right().forEach(out::numbers));
    out.numbers(0, kernels.size());
    for (Set<Item> kernel : kernels) {
      out.rising(
          kernel.stream().map(item -> item.rule().firstItem() + item.dot() - 1).sorted().toList());
    }
    IntStream.range(0, kernels.size()).forEach(out::numbers);
  }
}
