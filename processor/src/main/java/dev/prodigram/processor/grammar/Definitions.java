package dev.prodigram.processor.grammar;

import dev.prodigram.processor.declaration.Component;
import dev.prodigram.processor.declaration.Component.Shape;
import dev.prodigram.processor.declaration.Declarations.ProductionDeclaration;
import dev.prodigram.processor.declaration.Declarations.TokenDeclaration;
import dev.prodigram.processor.declaration.JavaType;
import dev.prodigram.processor.declaration.Member;
import dev.prodigram.processor.declaration.Target;
import dev.prodigram.processor.notation.Notation;
import dev.prodigram.processor.notation.Term;
import dev.prodigram.processor.problem.Code;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Makes the definitions of productions and of tokens that have values. A production's index is that
 * of its declaration; tokens are numbered on from there.
 */
final class Definitions {
  private final Names names;
  private final TokenRegistry tokens;

  Definitions(Names names, TokenRegistry tokens) {
    this.names = names;
    this.tokens = tokens;
  }

  List<Definition> of(int index, ProductionDeclaration declaration, Notation notation) {
    Member member = declaration.member();
    Production production =
        new Production(
            index,
            member.name(),
            declaration.notation(),
            kindOf(member.target()),
            declaration.noSkip(),
            declaration.origin());
    Binder binder =
        new Binder(names, tokens, member, new Quoted(declaration.notation(), declaration.origin()));
    if (production.kind() != Production.Kind.PASS_THROUGH) {
      return List.of(
          new Definition(
              production,
              member,
              notation.rule(),
              binder.bind(notation.body()),
              member.target(),
              member.components(),
              member.result(),
              binder.groups));
    }
    List<Term> alternatives =
        notation.body() instanceof Term.Choice choice
            ? choice.alternatives()
            : List.of(notation.body());
    return alternatives.stream()
        .map(
            term ->
                new Definition(
                    production,
                    member,
                    notation.rule(),
                    binder.bindPassThrough(term),
                    member.target(),
                    valueOnly(member.result()),
                    member.result(),
                    List.of()))
        .toList();
  }

  Definition of(int index, TokenDeclaration token) {
    Member member = token.member();
    Production production =
        new Production(
            index, member.name(), token.regex(), Production.Kind.TOKEN, false, token.origin());
    Reference text = new Reference.ToDeclared(token.origin());
    Action.Build call = call(token);
    if (hasCursor(token)) {
      // The method has run by the time that the token is shifted.
      Pattern read = new Pattern.Leaf(text, member.name(), 0, new Action.Node());
      return new Definition(
          production,
          member,
          Optional.empty(),
          read,
          new Target.PassThrough(),
          valueOnly(member.result()),
          member.result(),
          List.of());
    }
    Action.Feed feed =
        call.feeds().stream()
            .findFirst()
            .orElse(new Action.Feed(Pattern.UNBOUND, 0, Action.UNTAGGED, new Action.Node()));
    Pattern pattern = new Pattern.Leaf(text, member.name(), feed.component(), feed.value());
    return new Definition(
        production,
        member,
        Optional.empty(),
        pattern,
        member.target(),
        call.components(),
        member.result(),
        List.of());
  }

  /** The call of a token's record or method, with the token at position 0. */
  Action.Build call(TokenDeclaration token) {
    Member member = token.member();
    List<Action.Feed> feeds = new ArrayList<>();
    for (int i = 0; i < member.components().size(); i++) {
      Component component = member.components().get(i);
      if (component.shape() == Shape.SPAN || component.shape() == Shape.CURSOR) {
        continue;
      }
      if (!feeds.isEmpty()) {
        throw new Mistake(
            Code.UNBOUND_COMPONENT, token.origin(), Messages.tokenTakesOneText(member, component));
      }
      if (token.external()) {
        feeds.add(new Action.Feed(i, 0, Action.UNTAGGED, new Action.Node()));
        continue;
      }
      if (component.shape() == Shape.LIST
          || component.shape() == Shape.OPTIONAL
          || !Typing.convertsFromText(component.type())) {
        throw new Mistake(
            Code.TYPE_MISMATCH,
            token.origin(),
            Messages.noConversion(component.name(), component.type()));
      }
      feeds.add(
          new Action.Feed(i, 0, Action.UNTAGGED, new Action.Text(tokens.regexOf(token).trim())));
    }
    // A lexeme's value is given whole, even if it is a list.
    List<Component> components =
        member.components().stream()
            .map(
                each ->
                    each.shape() == Shape.LIST || each.shape() == Shape.OPTIONAL
                        ? new Component(each.name(), each.type(), Shape.ONE, each.type())
                        : each)
            .toList();
    return new Action.Build(member.target(), components, feeds, member.result());
  }

  static boolean hasCursor(TokenDeclaration token) {
    return token.member().components().stream()
        .anyMatch(component -> component.shape() == Shape.CURSOR);
  }

  static List<Component> valueOnly(JavaType type) {
    return List.of(new Component("value", type, Shape.ONE, type));
  }

  private static Production.Kind kindOf(Target target) {
    if (target instanceof Target.PassThrough) {
      return Production.Kind.PASS_THROUGH;
    }
    return target instanceof Target.Constant ? Production.Kind.CONSTANT : Production.Kind.NODE;
  }
}
