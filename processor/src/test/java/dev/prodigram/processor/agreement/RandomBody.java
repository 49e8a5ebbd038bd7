package dev.prodigram.processor.agreement;

import dev.prodigram.processor.agreement.Model.Component;
import dev.prodigram.processor.agreement.Model.Nonterminal;
import dev.prodigram.processor.agreement.Model.Shape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Makes one production's parts, and the components that fit how often each part occurs. */
final class RandomBody {
  private enum Occurs {
    ONCE,
    MAYBE,
    OFTEN
  }

  private final RandomModel grammar;
  private final Random random;
  private final boolean mayRecurse;
  private final List<Component> components = new ArrayList<>();

  RandomBody(RandomModel grammar, boolean mayRecurse) {
    this.grammar = grammar;
    this.random = grammar.random;
    this.mayRecurse = mayRecurse;
  }

  /** The components, in any order. */
  List<Component> components() {
    if (random.nextBoolean()) {
      components.add(new Component("span", Shape.SPAN, "Span"));
    }
    Collections.shuffle(components, random);
    return components;
  }

  /** A whole body. That of an operand neither begins nor ends with a nonterminal. */
  Part whole(Nonterminal owner, boolean isOperand) {
    int style = random.nextInt(12);
    if (style == 0) {
      List<Part> parts = new ArrayList<>(List.of(grammar.sign()));
      for (int i = 6 + random.nextInt(4); i > 0; i--) {
        parts.add(new Part.Option(random.nextBoolean() ? flag() : led(0, Occurs.MAYBE)));
      }
      parts.add(grammar.sign());
      return new Part.Sequence(parts);
    }
    if (isOperand) {
      return style < 6
          ? token(Occurs.ONCE)
          : new Part.Sequence(List.of(led(1, Occurs.ONCE), grammar.sign()));
    }
    if (style == 1 && mayRecurse) {
      return new Part.Sequence(
          List.of(use(owner, Occurs.ONCE), grammar.sign(), token(Occurs.ONCE)));
    }
    if (style < 5) {
      return new Part.Sequence(List.of(part(2, Occurs.ONCE), part(1, Occurs.ONCE)));
    }
    return style < 7
        ? led(2, Occurs.ONCE)
        : new Part.Sequence(List.of(led(2, Occurs.ONCE), grammar.sign()));
  }

  Part operator(Nonterminal owner, Word operator, String fixity) {
    List<Part> parts = new ArrayList<>();
    if (!fixity.equals("prefix")) {
      parts.add(use(owner, Occurs.ONCE));
    }
    parts.add(
        new Part.Token(operator, random.nextBoolean() ? "" : component("String", Occurs.ONCE)));
    if (random.nextInt(4) == 0) {
      parts.add(
          random.nextBoolean()
              ? use(owner, Occurs.ONCE)
              : new Part.Repeat(use(owner, Occurs.OFTEN), false, grammar.sign(), false));
      parts.add(grammar.sign());
    }
    if (!fixity.equals("postfix")) {
      parts.add(use(owner, Occurs.ONCE));
    }
    return new Part.Sequence(parts);
  }

  /** A sequence that a literal leads. */
  private Part led(int depth, Occurs occurs) {
    List<Part> parts = new ArrayList<>(List.of(grammar.sign()));
    for (int i = random.nextInt(depth == 2 ? 3 : 2); i >= (depth == 0 ? 1 : 0); i--) {
      parts.add(part(depth, occurs));
    }
    return new Part.Sequence(parts);
  }

  private Part part(int depth, Occurs occurs) {
    Occurs maybe = occurs == Occurs.OFTEN ? occurs : Occurs.MAYBE;
    return switch (random.nextInt(depth == 0 ? 4 : 9)) {
      case 0 -> token(occurs);
      case 1, 2, 3 ->
          grammar.mention(mayRecurse).map(each -> use(each, occurs)).orElseGet(() -> token(occurs));
      case 4 ->
          new Part.Option(
              occurs != Occurs.OFTEN && random.nextBoolean() ? flag() : inner(depth, maybe));
      case 5 -> new Part.Choice(List.of(inner(depth, maybe), inner(depth, maybe)));
      case 6 ->
          new Part.Repeat(inner(depth, Occurs.OFTEN), random.nextBoolean(), Part.NOTHING, false);
      default ->
          new Part.Repeat(
              inner(depth, Occurs.OFTEN), random.nextBoolean(), separator(), random.nextBoolean());
    };
  }

  private Part inner(int depth, Occurs occurs) {
    return random.nextBoolean() ? part(0, occurs) : led(depth - 1, occurs);
  }

  private Part separator() {
    return switch (random.nextInt(6)) {
      case 0 -> new Part.Choice(List.of(grammar.sign(), grammar.sign()));
      case 1 -> new Part.Token(grammar.literal(), component("String", Occurs.OFTEN));
      default -> grammar.sign();
    };
  }

  private Part flag() {
    String name = "c" + components.size();
    components.add(new Component(name, Shape.FLAG, "boolean"));
    return new Part.Flag(
        name,
        random.nextBoolean()
            ? grammar.sign()
            : new Part.Sequence(List.of(grammar.sign(), grammar.sign())));
  }

  private Part token(Occurs occurs) {
    Word word =
        random.nextInt(3) == 0
            ? grammar.literal()
            : grammar.use(grammar.pick(List.of(Word.NAME, Word.NUMBER, Word.STRING)));
    return new Part.Token(
        word, component(word.equals(Word.NUMBER) ? "BigInteger" : "String", occurs));
  }

  private Part use(Nonterminal nonterminal, Occurs occurs) {
    boolean bare = nonterminal.name().equals(nonterminal.javaType()) && random.nextInt(4) > 0;
    return new Part.Use(nonterminal.name(), component(nonterminal.javaType(), occurs), bare, 0, 0);
  }

  private String component(String element, Occurs occurs) {
    for (Component known : components) {
      if (known.shape() == Shape.LIST && known.element().equals(element) && random.nextBoolean()) {
        return known.name();
      }
    }
    Shape shape =
        switch (occurs) {
          case ONCE ->
              grammar.pick(List.of(Shape.ONE, Shape.ONE, Shape.ONE, Shape.ONE, Shape.LIST));
          case MAYBE ->
              grammar.pick(List.of(Shape.OPTIONAL, Shape.OPTIONAL, Shape.NULLABLE, Shape.LIST));
          case OFTEN -> Shape.LIST;
        };
    String name = "c" + components.size();
    components.add(new Component(name, shape, element));
    return name;
  }
}
