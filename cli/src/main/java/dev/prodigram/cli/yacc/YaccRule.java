package dev.prodigram.cli.yacc;

import dev.prodigram.cli.yacc.YaccFile.Action;
import dev.prodigram.cli.yacc.YaccFile.Alternative;
import dev.prodigram.cli.yacc.YaccFile.Part;
import dev.prodigram.cli.yacc.YaccFile.Prec;
import dev.prodigram.cli.yacc.YaccFile.Rules;
import dev.prodigram.cli.yacc.YaccFile.Use;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * One alternative, with its names resolved.
 *
 * @param precedence the token after {@code %prec}
 */
record YaccRule(
    YaccSymbol left, List<YaccSymbol> right, Optional<YaccSymbol> precedence, int line) {
  /**
   * Lists a file's rules in Bison's order.
   *
   * @param midRuleActions whether an action before the end of a rule becomes an empty nonterminal
   */
  static List<YaccRule> of(YaccFile file, Declarations declarations, boolean midRuleActions) {
    List<YaccRule> rules = new ArrayList<>();
    int markers = 0;
    for (Rules group : file.rules()) {
      YaccSymbol left = declarations.named(group.name(), group.span().line());
      for (Alternative alternative : group.alternatives()) {
        List<YaccSymbol> right = new ArrayList<>();
        YaccSymbol precedence = null;
        Action pending = null;
        for (Part part : alternative.parts()) {
          if (part instanceof Prec prec) {
            precedence = declarations.symbol(prec.name());
            precedence.isToken = true;
            continue;
          }
          if (pending != null && midRuleActions) {
            YaccSymbol marker = declarations.named("$@" + ++markers, pending.span().line());
            rules.add(new YaccRule(marker, List.of(), Optional.empty(), marker.line));
            right.add(marker);
          }
          pending = part instanceof Action action ? action : null;
          if (part instanceof Use use) {
            right.add(declarations.symbol(use.name()));
          }
        }
        rules.add(
            new YaccRule(left, right, Optional.ofNullable(precedence), alternative.span().line()));
      }
    }
    return rules;
  }

  /** The right side as the file could have it. */
  String notation() {
    return right.isEmpty()
        ? "%empty"
        : right.stream().map(symbol -> symbol.name).collect(Collectors.joining(" "));
  }
}
