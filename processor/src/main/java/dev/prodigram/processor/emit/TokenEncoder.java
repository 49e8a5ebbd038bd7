package dev.prodigram.processor.emit;

import static java.util.Objects.requireNonNull;

import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lexer.LexerPlan;
import dev.prodigram.processor.regex.CodePoints;
import dev.prodigram.processor.regex.Dfa;
import dev.prodigram.processor.regex.Regex;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Writes what the runtime's {@code TokenTable} and {@code Automata} read. */
final class TokenEncoder {
  /** In version 1 a {@code DEDENT} stood before the next token, and not at the end of its block. */
  private static final int LAYOUT_VERSION = 2;

  /** A state of any automaton. Its edges' targets count from the state numbered {@code first}. */
  private record Row(int accepts, int first, List<Dfa.Edge> edges) {}

  private final Blueprint blueprint;
  private final LexerPlan plan;
  private final Lexicon lexicon;
  private final List<Row> rows = new ArrayList<>();

  private TokenEncoder(Blueprint blueprint) {
    this.blueprint = blueprint;
    this.plan = blueprint.plan();
    this.lexicon = plan.lexicon();
  }

  static void write(Blueprint blueprint, Packer out) {
    new TokenEncoder(blueprint).write(out);
  }

  private void write(Packer out) {
    Numbering<List<Integer>> endings = new Numbering<>();
    endings.of(List.of());
    plan.literals()
        .forEach(
            node ->
                rows.add(
                    new Row(
                        endings.of(node.ending().stream().map(Terminal::index).toList()),
                        1,
                        node.edges())));
    Packer regexes = regexes();
    Set<CodePoints> sets = new LinkedHashSet<>();
    rows.forEach(row -> row.edges().forEach(edge -> sets.add(edge.label())));
    lexicon.tokens().forEach(token -> sets.add(boundary(token)));
    sets.addAll(plan.claims().values());
    comments().forEach(comment -> sets.addAll(List.of(comment.firsts(), boundary(comment))));
    Alphabet alphabet = new Alphabet(sets);
    Map<CodePoints, List<Integer>> classes = new HashMap<>();
    sets.forEach(set -> classes.put(set, alphabet.classesOf(set)));

    out.number(lexicon.tokens().size());
    out.each(
        Stream.concat(
                lexicon.tokens().stream().map(token -> token.terminal().name()),
                lexicon.allSkips().stream().map(Lexicon.Skip::name))
            .toList(),
        out::string);
    alphabet.write(out);
    out.each(
        rows,
        row -> {
          out.number(row.accepts());
          out.each(
              row.edges(),
              edge -> {
                out.number(row.first() + edge.target());
                out.rising(requireNonNull(classes.get(edge.label())));
              });
        });
    out.number(1);
    out.each(endings.values(), out::array);
    for (Lexicon.Token token : lexicon.tokens()) {
      out.rising(requireNonNull(classes.get(boundary(token))));
      out.flag(shadows(token.terminal()));
    }
    out.append(regexes);
    writeComments(classes, out);
    out.rising(Blanks.of(blueprint));
    out.symbols(blueprint.semantics().external());
    out.number(blueprint.semantics().layout().isPresent() ? LAYOUT_VERSION : 0);
    blueprint
        .semantics()
        .layout()
        .ifPresent(
            layout -> {
              Stream.of(layout.newline(), layout.indent(), layout.dedent())
                  .forEach(token -> out.number(token.index()));
              out.symbols(layout.opens());
              out.symbols(layout.closes());
            });
    out.each(
        plan.claims().entrySet(),
        claim -> {
          out.number(claim.getKey().index());
          out.rising(requireNonNull(classes.get(claim.getValue())));
        });
    out.each(
        plan.yields().entrySet(),
        entry -> {
          out.number(entry.getKey().index());
          out.rising(entry.getValue().stream().map(this::kindOf).sorted().toList());
        });
    out.symbols(plan.lineStarters());
    out.each(
        blueprint.semantics().forks().isEmpty() ? Set.<Terminal>of() : plan.peers().keySet(),
        token -> {
          out.number(token.index());
          out.symbols(requireNonNull(plan.peers().get(token)));
        });
  }

  /** An empty match hides the end of input. */
  private boolean shadows(Terminal token) {
    return plan.shadowing().contains(token)
        || (plan.lexicon().token(token).spelling() instanceof Lexicon.Pattern pattern
            && pattern.regex().matchesEmpty());
  }

  private CodePoints boundary(Lexicon.Token token) {
    return plan.boundaries().getOrDefault(token.terminal(), CodePoints.NONE);
  }

  private CodePoints boundary(Lexicon.Comment comment) {
    return plan.commentBoundaries().getOrDefault(comment, CodePoints.NONE);
  }

  private int kindOf(Lexicon.Skip skip) {
    return lexicon.tokens().size() + lexicon.skips().indexOf(skip);
  }

  private Packer regexes() {
    Map<Integer, Regex> byKind = new LinkedHashMap<>();
    for (Terminal token : plan.ranking()) {
      if (lexicon.token(token).spelling() instanceof Lexicon.Pattern) {
        byKind.put(token.index(), plan.regex(token));
      }
    }
    List<Lexicon.Skip> skips = lexicon.allSkips();
    for (int i = 0; i < skips.size(); i++) {
      if (skips.get(i) instanceof Lexicon.Space space) {
        byKind.put(lexicon.tokens().size() + i, space.regex());
      }
    }
    Packer out = new Packer();
    out.each(
        byKind.entrySet(),
        entry -> {
          int kind = entry.getKey();
          out.number(kind);
          out.each(entry.getValue().branches(), branch -> write(branch, out));
          out.flag(false); // Only the first release left laziness to the runtime.
          out.flag(blueprint.semantics().cursors().containsKey(kind));
          out.symbols(
              kind < lexicon.tokens().size() ? lexicon.tokens().get(kind).reserved() : Set.of());
        });
    return out;
  }

  private void write(Regex.Branch branch, Packer out) {
    out.each(branch.atStart(), guard -> write(guard, out));
    out.number(add(branch.body()));
    out.each(branch.atEnd(), guard -> write(guard, out));
  }

  private void write(Regex.Guard guard, Packer out) {
    out.flag(guard.behind());
    out.flag(guard.negated());
    out.number(add(guard.text()));
  }

  /** Each use gets its own copy, since the runtime's notes on a state hold for one use only. */
  private int add(Dfa dfa) {
    int first = rows.size() + 1;
    dfa.states()
        .forEach(state -> rows.add(new Row(state.accepting() ? 1 : 0, first, state.edges())));
    return first;
  }

  /** The longest opening first. */
  private List<Lexicon.Comment> comments() {
    return lexicon.skips().stream()
        .filter(Lexicon.Comment.class::isInstance)
        .map(Lexicon.Comment.class::cast)
        .sorted(Comparator.comparingInt(comment -> -comment.open().length()))
        .toList();
  }

  private void writeComments(Map<CodePoints, List<Integer>> classes, Packer out) {
    out.each(
        comments(),
        comment -> {
          out.number(kindOf(comment));
          out.string(comment.open());
          out.string(comment.close());
          out.flag(comment.nested());
          out.flag(comment.ignoreCase());
          out.rising(requireNonNull(classes.get(comment.firsts())));
          out.rising(requireNonNull(classes.get(boundary(comment))));
        });
  }
}
