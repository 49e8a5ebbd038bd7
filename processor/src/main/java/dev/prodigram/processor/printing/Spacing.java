package dev.prodigram.processor.printing;

import dev.prodigram.processor.declaration.TreeDeclarations.Format;
import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.grammar.Nonterminal;
import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Symbol;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.printing.PrintPlan.Gap;
import dev.prodigram.processor.problem.Origin;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Guesses from a rule's punctuation where a person would put spaces. The runtime corrects any guess
 * that changes the tokens.
 */
final class Spacing {
  private static final Set<String> NO_SPACE_BEFORE = Set.of(",", ";", ")", "]", ".", "?.", "::");
  private static final Set<String> JOINERS = Set.of(".", "?.", "::");
  private static final Set<String> OPENERS = Set.of("(", "[");
  private static final Set<String> PREFIXES =
      Set.of(
          "-", "+", "!", "~", "#", "@", "$", "&", "*", "++", "--", "**", "'", "`", "\\", "^", "%",
          "?", "...");
  private static final Set<String> SUFFIXES =
      Set.of("!", "?", "++", "--", "*", "+", "'", "%", "...");

  /** Stands for any symbol that is not a literal; no literal is empty. */
  private static final String OTHER = "";

  private final Grammar grammar;
  private final Map<Origin, Format> formats;
  private final Map<Symbol, List<Rule>> rules;

  /** The literals that each nonterminal's rules begin with, at any depth. */
  private final Map<Symbol, Set<String>> beginnings = new HashMap<>();

  Spacing(Grammar grammar, Map<Origin, Format> formats) {
    this.grammar = grammar;
    this.formats = formats;
    this.rules = grammar.rules().stream().collect(Collectors.groupingBy(Rule::left));
  }

  static boolean extendsList(Rule rule) {
    return rule.left().role() == Nonterminal.Role.LIST && rule.right().indexOf(rule.left()) == 0;
  }

  Gap before(Rule rule, int position) {
    if (rule.isGlued(position)) {
      return Gap.GLUED;
    }
    return position > 0 && isTight(rule, position) ? Gap.TIGHT : Gap.SPACE;
  }

  private boolean isTight(Rule rule, int position) {
    List<String> texts = rule.right().stream().map(this::text).toList();
    String left = texts.get(position - 1);
    String right = texts.get(position);
    Set<String> next = beginnings(rule.right().get(position));
    if (left.equals(",") || left.equals(";")) {
      return Set.of(")", "]", ";").contains(right);
    }
    if (isAskedTight(rule)
        || (!next.isEmpty() && NO_SPACE_BEFORE.containsAll(next))
        || JOINERS.contains(left)
        || left.endsWith("(")
        || left.endsWith("[")
        || isEnclosed(rule, texts, position)) {
      return true;
    }
    boolean isOwn = !rule.left().isHelper();
    if (isOwn && position == 1 && PREFIXES.contains(left) && !isWord(right)) {
      return true;
    }
    if (next.equals(Set.of(":"))) {
      return !texts.contains("?")
          && !rule.right().equals(List.of(rule.left(), rule.right().get(position), rule.left()));
    }
    if (!next.isEmpty() && OPENERS.containsAll(next)) {
      return isCall(rule, texts, position);
    }
    return isOwn && texts.size() == 2 && left.equals(OTHER) && SUFFIXES.contains(right);
  }

  /** Productions share lists, so a list is tight only if all of them ask for it. */
  private boolean isAskedTight(Rule rule) {
    return rule.owners().stream()
        .filter(
            owner -> owner.equals(rule.production()) || owner.kind() != Production.Kind.CONSTANT)
        .allMatch(owner -> formats.getOrDefault(owner.origin(), Format.NONE).tight());
  }

  /**
   * Whether the gap is just inside {@code <T>}, {@code |x|} or <code>{1, 2}</code>, or before the
   * first of these.
   */
  private boolean isEnclosed(Rule rule, List<String> texts, int position) {
    int last = texts.size() - 1;
    int angle = Math.max(texts.indexOf("<"), texts.indexOf("</"));
    if (angle >= 0 && texts.lastIndexOf(">") > angle) {
      String left = texts.get(position - 1);
      String right = texts.get(position);
      return left.equals("<")
          || left.equals("</")
          || right.equals(">")
          || (right.equals("<") && left.equals(OTHER));
    }
    if (last > 1
        && texts.get(0).equals(texts.get(last))
        && !texts.get(0).equals(OTHER)
        && !isWord(texts.get(0))) {
      return position == 1 || position == last;
    }
    return (texts.get(position - 1).endsWith("{")
            && (texts.get(position).equals("}") || hasCommas(rule.right().get(position))))
        || (texts.get(position).equals("}") && hasCommas(rule.right().get(position - 1)));
  }

  private boolean hasCommas(Symbol symbol) {
    return rules.getOrDefault(symbol, List.of()).stream()
        .anyMatch(
            rule ->
                extendsList(rule)
                    && rule.right().size() > 1
                    && text(rule.right().get(1)).equals(","));
  }

  /**
   * Whether the bracket here holds arguments or an index, as in {@code f(x)} and {@code sqrt(x)}
   * but not {@code if (x) y}.
   */
  private boolean isCall(Rule rule, List<String> texts, int position) {
    String left = texts.get(position - 1);
    if (isWord(left)) {
      return position == 1
          && !rule.left().isHelper()
          && texts.get(position).equals("(")
          && texts.indexOf(")") == texts.size() - (texts.get(texts.size() - 1).equals(";") ? 2 : 1);
    }
    Symbol right = rule.right().get(position);
    // The items of a list that each begin with a bracket, as in Lisp, are not each other's
    // arguments.
    boolean isItem =
        right instanceof Nonterminal symbol
            && (symbol.isHelper()
                ? rules.getOrDefault(symbol, List.of()).stream()
                    .anyMatch(
                        inner ->
                            !extendsList(inner)
                                && !inner.right().isEmpty()
                                && inner.right().get(0) instanceof Nonterminal)
                : rule.left().role() == Nonterminal.Role.LIST);
    return !isItem
        && (left.equals(OTHER) || left.equals(")") || left.equals("]") || left.equals(">"));
  }

  private Set<String> beginnings(Symbol symbol) {
    return beginnings.computeIfAbsent(
        symbol,
        key -> {
          Set<String> texts = new HashSet<>();
          Set<Symbol> seen = new HashSet<>(List.of(key));
          Deque<Symbol> pending = new ArrayDeque<>(seen);
          while (!pending.isEmpty() && !texts.contains(OTHER)) {
            Symbol next = pending.remove();
            if (next instanceof Terminal) {
              texts.add(text(next));
            }
            rules.getOrDefault(next, List.of()).stream()
                .flatMap(rule -> rule.right().stream().limit(1))
                .filter(seen::add)
                .forEach(pending::add);
          }
          return texts;
        });
  }

  private String text(Symbol symbol) {
    return symbol instanceof Terminal terminal
            && grammar.lexicon().token(terminal).spelling() instanceof Lexicon.Literal literal
        ? literal.text()
        : OTHER;
  }

  private static boolean isWord(String text) {
    return !text.isEmpty() && Character.isLetterOrDigit(text.codePointBefore(text.length()));
  }
}
