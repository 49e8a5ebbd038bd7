package dev.prodigram.processor.grammar;

import dev.prodigram.processor.declaration.Component;
import dev.prodigram.processor.declaration.Component.Shape;
import dev.prodigram.processor.declaration.JavaType;
import dev.prodigram.processor.declaration.Member;
import dev.prodigram.processor.notation.Term;
import dev.prodigram.processor.problem.Code;
import dev.prodigram.processor.regex.Regex;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Turns one production's terms into a pattern: resolves each name, and ties symbols to components.
 */
final class Binder {
  private final Names names;
  private final TokenRegistry tokens;
  private final Member member;
  private final Quoted in;

  /** The labelled groups that have been bound. */
  final List<Definition.Group> groups = new ArrayList<>();

  Binder(Names names, TokenRegistry tokens, Member member, Quoted in) {
    this.names = names;
    this.tokens = tokens;
    this.member = member;
    this.in = in;
  }

  Pattern bind(Term term) {
    return bind(term, JavaType.Named.OBJECT);
  }

  /** The wanted type is that of the label around the term. */
  private Pattern bind(Term term, JavaType wanted) {
    if (term instanceof Term.Sequence sequence) {
      return new Pattern.Sequence(
          sequence.items().stream().map(item -> bind(item, wanted)).toList());
    }
    if (term instanceof Term.Choice choice) {
      return new Pattern.Choice(
          choice.alternatives().stream().map(each -> bind(each, wanted)).toList());
    }
    if (term instanceof Term.AnyOrder anyOrder) {
      return new Pattern.AnyOrder(
          anyOrder.parts().stream().map(part -> bind(part, wanted)).toList());
    }
    if (term instanceof Term.Touching touching) {
      return Touches.before(bind(touching.body(), wanted), in);
    }
    if (term instanceof Term.Option option) {
      return optional(bind(option.body(), wanted));
    }
    if (term instanceof Term.Repeat repeat) {
      Pattern separator = repeat.separator().map(this::bind).orElse(Pattern.NOTHING);
      Pattern list = new Pattern.Repeat(bind(repeat.body(), wanted), separator, repeat.count());
      return repeat.trailing() ? new Pattern.Sequence(List.of(list, optional(separator))) : list;
    }
    if (term instanceof Term.Labelled labelled) {
      return labelled(labelled);
    }
    if (term instanceof Term.Name name) {
      int component = indexOf(name.text(), name.offset());
      if (component != Pattern.UNBOUND) {
        Reference type =
            new Reference.ToType(member.components().get(component).element().unboxed());
        return new Pattern.Leaf(type, name.text(), component, new Action.Node());
      }
    }
    return symbol(term, wanted, componentNames());
  }

  /** Binds an alternative of a pass-through, whose value goes to a made-up component 0. */
  Pattern bindPassThrough(Term term) {
    return Labels.give(bind(term, member.result()), 0)
        .orElseThrow(
            () ->
                in.mistake(Code.TYPE_MISMATCH, Messages.passThroughNeedsOneSymbol(member.name())));
  }

  private static Pattern optional(Pattern body) {
    return new Pattern.Choice(List.of(body, Pattern.NOTHING));
  }

  private Pattern labelled(Term.Labelled term) {
    int component = indexOf(term.component(), term.offset());
    if (component == Pattern.UNBOUND) {
      throw in.mistake(
          Code.UNKNOWN_SYMBOL,
          Messages.unknownComponent(term.component(), member, componentNames()),
          term.offset());
    }
    Component declared = member.components().get(component);
    Pattern body =
        term.body() instanceof Term.Name
            ? symbol(term.body(), declared.element(), List.of())
            : bind(term.body(), declared.element());
    if (declared.shape() == Shape.ONE && Typing.isBoolean(declared.type())) {
      return Labels.flag(body, component);
    }
    Pattern given =
        Labels.give(body, component)
            .orElseThrow(
                () ->
                    in.mistake(
                        Code.TYPE_MISMATCH,
                        Messages.groupNeedsOneSymbol(term.component()),
                        term.offset()));
    if (!(term.body() instanceof Term.Symbol)) {
      groups.add(new Definition.Group(component, given, term.offset()));
    }
    return given;
  }

  /** The components are those that could stand in the symbol's place. */
  private Pattern.Leaf symbol(Term term, JavaType wanted, List<String> components) {
    if (term instanceof Term.Literal literal) {
      return token(
          tokens.mention(literal, in.origin()),
          TokenRegistry.quote(literal.text()),
          Regex.Trim.NONE);
    }
    if (term instanceof Term.InlineRegex inline) {
      Regex regex = tokens.regexOf(inline, in);
      return token(tokens.mention(regex, in.origin()), "/" + inline.source() + "/", regex.trim());
    }
    Term.Name name = (Term.Name) term;
    Reference reference =
        names.symbol(name.text(), member, wanted, in).orElseThrow(() -> unknown(name, components));
    if (reference instanceof Reference.ToToken token) {
      return token(
          token,
          name.text(),
          tokens.get(token).spelling() instanceof Lexicon.Pattern pattern
              ? pattern.regex().trim()
              : Regex.Trim.NONE);
    }
    return new Pattern.Leaf(reference, name.text(), Pattern.UNBOUND, new Action.Node());
  }

  private static Pattern.Leaf token(Reference.ToToken token, String text, Regex.Trim trim) {
    return new Pattern.Leaf(token, text, Pattern.UNBOUND, new Action.Text(trim));
  }

  private Mistake unknown(Term.Name name, List<String> components) {
    int component = componentNames().indexOf(name.text());
    List<String> known = Stream.concat(components.stream(), names.symbolNames().stream()).toList();
    String text =
        component >= 0
            ? Messages.componentAfterLabel(member.components().get(component))
            : names.misuse(name.text()).orElseGet(() -> Messages.unknownSymbol(name.text(), known));
    return in.mistake(Code.UNKNOWN_SYMBOL, text, name.offset());
  }

  private List<String> componentNames() {
    return member.components().stream().map(Component::name).toList();
  }

  private int indexOf(String name, int offset) {
    int index = componentNames().indexOf(name);
    if (index >= 0 && member.components().get(index).shape() == Shape.SPAN) {
      throw in.mistake(Code.TYPE_MISMATCH, Messages.spanMentioned(name), offset);
    }
    return index < 0 ? Pattern.UNBOUND : index;
  }
}
