package dev.prodigram.cli.explain;

import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Nonterminal;
import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Semantics;
import dev.prodigram.processor.grammar.Symbol;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lr.State;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints what {@code prodigram explain} shows of a grammar, a line at a time. */
public final class Explanation {
  /** What can be shown, each named as on the command line. */
  public enum Part {
    RULES,
    SETS,
    ITEMS,
    TABLE,
    CLASSES,
    DOT;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Sets sets;
  private final Optional<Set<Production>> forks;
  private final Consumer<String> out;
  private final Consumer<String> progress;

  /** A Yacc grammar has no semantics. Long work tells {@code progress} how far it is. */
  public Explanation(
      Grammar grammar,
      Optional<Semantics> semantics,
      Consumer<String> out,
      Consumer<String> progress) {
    this.sets = new Sets(grammar);
    this.forks = semantics.map(it -> it.forks().keySet());
    this.out = out;
    this.progress = progress;
  }

  /** Prints the parts. With no mode, tables are the processor's own and every class is judged. */
  public void print(List<Part> parts, Optional<Mode> chosen) throws TableTooLargeException {
    Mode mode = chosen.orElse(Mode.PRODIGRAM);
    boolean needsTable = !Collections.disjoint(parts, List.of(Part.ITEMS, Part.TABLE, Part.DOT));
    Optional<LrTable> table =
        needsTable && mode != Mode.LL1
            ? Optional.of(LrTable.of(sets, mode, progress))
            : Optional.empty();
    Dot dot = new Dot(sets, out);
    for (Part part : parts) {
      if (part != parts.get(0)) {
        out.accept("");
      }
      switch (part) {
        case RULES -> rules();
        case SETS -> firstAndFollow();
        case ITEMS -> table.ifPresentOrElse(this::items, () -> out.accept(Messages.NO_LL_STATES));
        case TABLE -> table.ifPresentOrElse(this::moves, () -> predictions(LlTable.of(sets)));
        case CLASSES -> classes(chosen.map(List::of).orElse(List.of(Mode.values())));
        case DOT -> table.ifPresentOrElse(dot::print, () -> dot.print(LlTable.of(sets)));
      }
    }
  }

  private void rules() {
    out.accept("Rules");
    for (Rule rule : sets.grammar.rules()) {
      out.accept("%4s  %s".formatted(Notation.number(rule), Notation.of(rule)));
    }
  }

  private void firstAndFollow() {
    out.accept("FIRST and FOLLOW");
    for (Nonterminal symbol : sets.grammar.nonterminals()) {
      String first =
          Notation.of(sets.tokens(sets.first(symbol))) + (sets.isNullable(symbol) ? " %empty" : "");
      out.accept("  " + Notation.of(symbol));
      out.accept("    FIRST   " + first.strip());
      out.accept("    FOLLOW  " + Notation.of(sets.tokens(sets.follow(symbol))));
    }
  }

  private void items(LrTable table) {
    out.accept(table.mode().title + " item sets");
    for (int state = 0; state < table.kernels().size(); state++) {
      out.accept("  State " + state);
      ItemSet closure =
          table.kernels().get(state).closure(sets, ItemCollection.hasLookaheads(table.mode()));
      lines(closure, sets).forEach(line -> out.accept("    " + line));
    }
  }

  static Stream<String> lines(ItemSet items, Sets sets) {
    return items.lookaheads().entrySet().stream()
        .map(
            entry ->
                Notation.of(entry.getKey())
                    + (entry.getValue().isEmpty()
                        ? ""
                        : "  [" + Notation.of(sets.tokens(entry.getValue())) + "]"));
  }

  private void moves(LrTable table) {
    out.accept(table.mode().title + " table");
    List<Symbol> columns = new ArrayList<>(sets.grammar.terminals());
    columns.addAll(sets.grammar.nonterminals());
    List<Grid.Row> rows = new ArrayList<>();
    for (State state : table.automaton().states()) {
      Supplier<Map<Symbol, String>> cells =
          () -> {
            Map<Symbol, String> row = cells(state.moves(), Notation::of);
            state.gotos().forEach((symbol, target) -> row.put(symbol, target.toString()));
            return row;
          };
      rows.add(new Grid.Row(Integer.toString(state.index()), cells));
    }
    Grid.print(columns, rows, out);
  }

  private void predictions(LlTable table) {
    out.accept(Mode.LL1.title + " table");
    List<Grid.Row> rows = new ArrayList<>();
    table
        .rows()
        .forEach(
            (left, row) ->
                rows.add(new Grid.Row(Notation.of(left), () -> cells(row, Notation::number))));
    Grid.print(sets.grammar.terminals(), rows, out);
  }

  private static <T> Map<Symbol, String> cells(
      Map<Terminal, List<T>> row, Function<T, String> text) {
    Map<Symbol, String> cells = new LinkedHashMap<>();
    row.forEach(
        (token, all) -> cells.put(token, all.stream().map(text).collect(Collectors.joining("/"))));
    return cells;
  }

  private void classes(List<Mode> modes) {
    out.accept("Classes");
    modes.forEach(mode -> new Classes(sets, out, progress).print(mode, forks));
  }
}
