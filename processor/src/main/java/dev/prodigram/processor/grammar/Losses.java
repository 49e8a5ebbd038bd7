package dev.prodigram.processor.grammar;

import dev.prodigram.processor.declaration.Component;
import dev.prodigram.processor.declaration.Component.Shape;
import dev.prodigram.processor.notation.NotationParser;
import dev.prodigram.processor.notation.Term;
import dev.prodigram.processor.regex.Regex;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Finds what one production's value loses of its text. */
final class Losses {
  /** An empty statement is meant to be dropped, and so is a bare keyword. */
  private static final Set<String> TERMINATORS = Set.of(";", "\n", "\r", "\r\n");

  private final Definition definition;
  private final Pattern pattern;
  private final Expansion expansion;
  private final TokenRegistry tokens;
  private final List<Loss> found = new ArrayList<>();

  private Losses(Definition definition, Expansion expansion, TokenRegistry tokens) {
    this.definition = definition;
    this.pattern = definition.pattern();
    this.expansion = expansion;
    this.tokens = tokens;
  }

  static List<Loss> of(Definition definition, Expansion expansion, TokenRegistry tokens) {
    Losses losses = new Losses(definition, expansion, tokens);
    if (expansion.used.contains(definition.production())) {
      definition.groups().forEach(losses::checkGroup);
      losses.checkSpans();
      for (int i = 0; i < definition.components().size(); i++) {
        losses.checkNumbers(i);
        losses.checkList(i);
      }
    }
    return losses.found;
  }

  /** A label takes one token's text, though another part of its group may or may not be there. */
  private void checkGroup(Definition.Group group) {
    List<Pattern.Leaf> leaves = Pattern.leaves(group.body()).toList();
    Optional<Pattern.Leaf> kept =
        leaves.stream().filter(leaf -> leaf.component() == group.component()).findFirst();
    if (kept.isEmpty()
        || !leaves.stream().allMatch(leaf -> leaf.reference() instanceof Reference.ToToken)
        || Occurrences.of(group.component(), group.body()).most() > 1
        || definition.components().get(group.component()).shape() == Shape.FLAG) {
      return;
    }
    Component component = definition.components().get(group.component());
    for (Pattern.Leaf dropped : leaves) {
      boolean isPlus = NumberForms.isNumber(component.element()) && isLiteral(dropped, "+"::equals);
      if (dropped.component() != Pattern.UNBOUND || isPlus) {
        continue;
      }
      List<Pattern.Leaf> with = Paths.through(group.body(), dropped);
      Optional<List<Pattern.Leaf>> without =
          Paths.avoiding(
              group.body(),
              leaf -> leaf.equals(dropped) || (isBound(leaf) && !with.contains(leaf)));
      if (without.isPresent() && without.get().stream().anyMatch(Losses::isBound)) {
        add(
            List.of(
                Paths.through(pattern, group.body(), with),
                Paths.through(pattern, group.body(), without.get())),
            Optional.empty(),
            texts -> LossMessages.droppedPart(texts, component),
            regexOf(group.body())
                .map(regex -> replace(group, component.name() + ":/" + regex + "/")));
        return;
      }
    }
  }

  private String replace(Definition.Group group, String atom) {
    String notation = definition.production().notation();
    String rest = notation.substring(NotationParser.endOfAtom(notation, group.offset()));
    return notation.substring(0, group.offset()) + atom + rest;
  }

  /** One regex for a pattern of tokens. */
  private Optional<String> regexOf(Pattern part) {
    if (part instanceof Pattern.Leaf leaf) {
      return leaf.reference() instanceof Reference.ToLiteral literal
          ? Optional.of(literal.text().replaceAll("[\\\\/.*+?|^$(){}\\[\\]]", "\\\\$0"))
              .filter(text -> !literal.ignoreCase())
          : regexOfToken(leaf)
              .filter(regex -> regex.trim().equals(Regex.Trim.NONE))
              .map(
                  regex ->
                      regex.source().contains("|") ? "(" + regex.source() + ")" : regex.source());
    }
    boolean isChoice = part instanceof Pattern.Choice;
    List<Pattern> parts =
        part instanceof Pattern.Choice choice ? choice.parts() : Pattern.flatten(part);
    if (parts.equals(List.of(part))) {
      return Optional.empty();
    }
    List<String> sources = parts.stream().flatMap(each -> regexOf(each).stream()).toList();
    String body =
        sources.stream()
            .filter(each -> !each.isEmpty())
            .collect(Collectors.joining(isChoice ? "|" : ""));
    String unit = !isChoice || body.matches("\\\\?.") ? body : "(" + body + ")";
    return Optional.of(unit + (isChoice && sources.contains("") ? "?" : ""))
        .filter(unused -> sources.size() == parts.size());
  }

  private void checkSpans() {
    List<String> spans = namesOf(component -> component.shape() == Shape.SPAN);
    List<String> others = namesOf(component -> component.shape() != Shape.SPAN);
    Optional<Pattern.Leaf> named =
        Pattern.leaves(pattern)
            .filter(Losses::isBound)
            .filter(
                leaf ->
                    spans.contains(definition.components().get(leaf.component()).name() + "Span"))
            .findFirst();
    List<Pattern.Leaf> path =
        Paths.through(pattern, named.map(Pattern.class::cast).orElse(pattern));
    if (spans.size() > 1 || (named.isPresent() && path.size() > 1 && !others.isEmpty())) {
      add(
          List.of(path),
          Optional.empty(),
          texts -> LossMessages.wholeSpan(texts, spans, definition.production()),
          Optional.empty());
    }
  }

  private List<String> namesOf(Predicate<Component> test) {
    return definition.components().stream().filter(test).map(Component::name).toList();
  }

  private void checkNumbers(int index) {
    Component component = definition.components().get(index);
    if (!NumberForms.isNumber(component.element()) || Typing.isBoolean(component.element())) {
      return;
    }
    for (Pattern.Leaf leaf : definition.leavesOf(index)) {
      Terminal token = expansion.terminals.get(leaf.reference());
      Optional<NumberForms.Misfit> misfit =
          regexOfToken(leaf)
              .filter(regex -> leaf.value() instanceof Action.Text)
              .flatMap(regex -> new NumberForms(regex, component.element()).misfit());
      if (token != null && misfit.isPresent()) {
        add(
            List.of(Paths.through(pattern, leaf)),
            Optional.of(new Loss.Word(token, misfit.get().text())),
            texts -> LossMessages.number(texts, component, misfit.get()),
            Optional.empty());
        return;
      }
    }
  }

  private void checkList(int index) {
    Component component = definition.components().get(index);
    if (definition.member().nullableLists().contains(component.name())) {
      Paths.avoiding(pattern, leaf -> leaf.component() == index)
          .ifPresent(
              path ->
                  add(
                      List.of(path),
                      Optional.empty(),
                      texts -> LossMessages.neverNull(texts, component),
                      Optional.empty()));
    }
    for (Pattern part : Paths.within(pattern).toList()) {
      if (part instanceof Pattern.Repeat repeat && repeat.count().equals(Term.Count.ANY)) {
        checkGaps(repeat, index);
      }
    }
  }

  /** A round of the list can leave out its item, and yet take the mark that goes with one. */
  private void checkGaps(Pattern.Repeat repeat, int index) {
    Optional<Pattern.Leaf> item =
        Pattern.leaves(repeat.body()).filter(leaf -> leaf.component() == index).findFirst();
    Optional<List<Pattern.Leaf>> gap = Paths.avoiding(repeat.body(), Losses::isBound);
    if (item.isEmpty()
        || gap.isEmpty()
        || Paths.within(repeat)
            .anyMatch(it -> it instanceof Pattern.Mark && !it.equals(Pattern.TOUCH))) {
      return;
    }
    List<Pattern.Leaf> full = Paths.through(repeat.body(), item.get());
    List<Pattern.Leaf> separator = Paths.shortest(repeat.separator());
    List<Pattern.Leaf> marks = join(List.of(gap.get(), separator));
    if (!marks.isEmpty()
        && marks.stream()
            .allMatch(
                leaf ->
                    !isBound(leaf)
                        && isLiteral(
                            leaf,
                            text ->
                                !TERMINATORS.contains(text) && !Character.isLetter(text.charAt(0))))
        && full.stream().filter(leaf -> !isBound(leaf)).toList().equals(gap.get())) {
      add(
          List.of(
              Paths.through(
                  pattern, repeat, join(List.of(full, separator, gap.get(), separator, full))),
              Paths.through(pattern, repeat, join(List.of(full, separator, full)))),
          Optional.empty(),
          texts -> LossMessages.gap(texts, definition.components().get(index)),
          Optional.empty());
    }
  }

  private static List<Pattern.Leaf> join(List<List<Pattern.Leaf>> pieces) {
    return pieces.stream().flatMap(List::stream).toList();
  }

  private static boolean isBound(Pattern.Leaf leaf) {
    return leaf.component() != Pattern.UNBOUND;
  }

  private static boolean isLiteral(Pattern.Leaf leaf, Predicate<String> test) {
    return leaf.reference() instanceof Reference.ToLiteral literal && test.test(literal.text());
  }

  private Optional<Regex> regexOfToken(Pattern.Leaf leaf) {
    return leaf.reference() instanceof Reference.ToToken token
            && tokens.get(token).spelling() instanceof Lexicon.Pattern spelling
        ? Optional.of(spelling.regex())
        : Optional.empty();
  }

  private void add(
      List<List<Pattern.Leaf>> paths,
      Optional<Loss.Word> word,
      Function<List<String>, String> wording,
      Optional<String> fix) {
    List<List<Symbol>> symbols =
        paths.stream().map(path -> path.stream().flatMap(expansion::symbolsOf).toList()).toList();
    found.add(new Loss(definition.production(), symbols, word, wording, fix));
  }
}
