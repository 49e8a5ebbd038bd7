package dev.prodigram.processor.agreement;

import java.util.List;
import java.util.stream.Collectors;

/** A part of a production in the tests' own model. A component's name is empty if none is fed. */
sealed interface Part {
  Part NOTHING = new Sequence(List.of());

  String notation();

  record Token(Word word, String component) implements Part {
    @Override
    public String notation() {
      return (component.isEmpty() ? "" : component + ":") + word.name();
    }
  }

  /**
   * A nonterminal. Operators looser than the given levels may not stand along its left or right
   * edge.
   */
  record Use(String nonterminal, String component, boolean bare, int left, int right)
      implements Part {
    Use within(int leftLevel, int rightLevel) {
      return new Use(nonterminal, component, bare, leftLevel, rightLevel);
    }

    @Override
    public String notation() {
      return bare ? component : (component.isEmpty() ? "" : component + ":") + nonterminal;
    }
  }

  record Flag(String component, Part body) implements Part {
    @Override
    public String notation() {
      return component + ":" + atom(body);
    }
  }

  record Sequence(List<Part> parts) implements Part {
    @Override
    public String notation() {
      return parts.stream()
          .map(part -> part instanceof Choice ? atom(part) : part.notation())
          .collect(Collectors.joining(" "));
    }
  }

  record Choice(List<Part> parts) implements Part {
    @Override
    public String notation() {
      return parts.stream().map(Part::notation).collect(Collectors.joining(" | "));
    }
  }

  record Option(Part body) implements Part {
    @Override
    public String notation() {
      return atom(body) + "?";
    }
  }

  record Repeat(Part body, boolean atLeastOne, Part separator, boolean trailing) implements Part {
    /** One round of the repeat, spelled out. */
    Part unrolled() {
      if (!atLeastOne) {
        return new Option(new Repeat(body, true, separator, trailing));
      }
      return new Sequence(
          List.of(
              body,
              new Option(new Sequence(List.of(separator, trailing ? new Option(this) : this)))));
    }

    @Override
    public String notation() {
      return atom(body)
          + (atLeastOne ? "+" : "*")
          + (separator.equals(NOTHING) ? "" : (trailing ? " %% " : " % ") + atom(separator));
    }
  }

  private static String atom(Part part) {
    return part instanceof Token || part instanceof Use || part instanceof Flag
        ? part.notation()
        : "(" + part.notation() + ")";
  }
}
