package dev.prodigram.processor.printing;

import static java.util.Objects.requireNonNull;

import dev.prodigram.processor.grammar.Action;
import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Semantics;
import dev.prodigram.processor.grammar.Symbol;
import dev.prodigram.processor.printing.PrintPlan.Gap;
import dev.prodigram.processor.printing.PrintPlan.Step;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Merges a rule's symbols with its values that have no symbol, in source order, and gives each its
 * tag.
 */
final class Steps {
  /**
   * A production's steps.
   *
   * @param places for each feed, the index of its binding
   * @param width how many bindings there are
   */
  record Numbered(List<Step> steps, List<Integer> places, int width) {}

  private final Spacing spacing;

  /** For each helper, one more than the highest tag that its items can have. */
  private final Map<Symbol, Integer> widths = new HashMap<>();

  Steps(Grammar grammar, Semantics semantics, Spacing spacing) {
    this.spacing = spacing;
    // A helper is made, and so numbered, after those inside it.
    for (Rule rule :
        grammar.rules().stream()
            .sorted(Comparator.comparingInt(rule -> rule.left().index()))
            .toList()) {
      if (semantics.actions().get(rule.index()) instanceof Action.Gather gather) {
        widths.merge(
            rule.left(),
            gather.entries().stream()
                .mapToInt(entry -> entry.tag() + width(rule, entry.position()))
                .max()
                .orElse(0),
            Math::max);
      }
    }
  }

  List<Step> ofHelper(Rule rule, Action.Gather gather) {
    return merge(rule, gather.entries());
  }

  Numbered ofProduction(Rule rule, Action.Build build) {
    List<Action.Entry> entries = new ArrayList<>();
    List<Integer> places = new ArrayList<>();
    // A helper's feeds come together, and share one step. One that feeds nothing still needs room.
    Map<Integer, Integer> tags = new HashMap<>();
    int width = 0;
    for (int position = 0; position < rule.right().size(); position++) {
      tags.put(position, width);
      width += width(rule, position);
    }
    for (Action.Feed feed : build.feeds()) {
      int tag =
          feed.position() == Action.NOWHERE ? width++ : requireNonNull(tags.get(feed.position()));
      places.add(tag + Math.max(0, feed.tag()));
      entries.add(new Action.Entry(feed.position(), tag));
    }
    return new Numbered(merge(rule, entries, tags), places, width);
  }

  private List<Step> merge(Rule rule, List<Action.Entry> entries) {
    Map<Integer, Integer> tags = new HashMap<>();
    entries.forEach(entry -> tags.put(entry.position(), entry.tag()));
    return merge(rule, entries, tags);
  }

  /** A value with no symbol comes as early as it can, so that a wrong rule is given up at once. */
  private List<Step> merge(Rule rule, List<Action.Entry> entries, Map<Integer, Integer> tags) {
    List<Step> steps = new ArrayList<>();
    int next = 0;
    if (Spacing.extendsList(rule)) {
      steps.add(symbol(rule, next++, tags));
    }
    for (Action.Entry entry : entries) {
      if (entry.position() == Action.NOWHERE) {
        steps.add(new Step(Optional.empty(), entry.tag(), 1, Gap.SPACE));
      }
      while (next <= entry.position()) {
        steps.add(symbol(rule, next++, tags));
      }
    }
    while (next < rule.right().size()) {
      steps.add(symbol(rule, next++, tags));
    }
    return steps;
  }

  private Step symbol(Rule rule, int position, Map<Integer, Integer> tags) {
    return new Step(
        Optional.of(rule.right().get(position)),
        tags.getOrDefault(position, 0),
        tags.containsKey(position) ? width(rule, position) : 0,
        spacing.before(rule, position));
  }

  private int width(Rule rule, int position) {
    return position == Action.NOWHERE ? 1 : widths.getOrDefault(rule.right().get(position), 1);
  }
}
