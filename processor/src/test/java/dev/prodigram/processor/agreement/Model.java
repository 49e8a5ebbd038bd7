package dev.prodigram.processor.agreement;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A grammar as the tests know it, apart from the processor's own model.
 *
 * @param nonterminals the first is the start; the first alternative of each ends without recursion
 * @param byTables whether to make the parser run by its tables, as a large grammar's does
 */
record Model(
    String name,
    Map<String, Nonterminal> nonterminals,
    Set<Word> words,
    boolean reserves,
    boolean byTables) {
  enum Form {
    INTERFACE,
    RULE,
    ENUM,
    INT,
    LONG,
    DOUBLE
  }

  /** A nonterminal, with the levels of its {@code @Precedence}. */
  record Nonterminal(String name, Form form, List<Alternative> alternatives, List<String> levels) {
    String javaType() {
      return switch (form) {
        case INTERFACE, ENUM -> name;
        case RULE -> "Record";
        case INT, LONG, DOUBLE -> form.name().toLowerCase(Locale.ROOT);
      };
    }
  }

  enum Kind {
    RECORD,
    TOKEN,
    METHOD,
    CONSTANT,
    PASS_THROUGH,
    SUBTYPE
  }

  /** A production. An operator has a level above 0, and its operands at the ends of a sequence. */
  record Alternative(
      String name, Kind kind, Part body, List<Component> components, int level, String fixity) {
    Alternative(String name, Kind kind, Part body, List<Component> components) {
      this(name, kind, body, components, 0, "");
    }

    /**
     * The body with the levels that its operands may have, or nothing if the use forbids this
     * operator.
     */
    Optional<Part> bodyFor(Part.Use use) {
      if (level == 0) {
        return Optional.of(body);
      }
      boolean openLeft = !fixity.equals("prefix");
      boolean openRight = !fixity.equals("postfix");
      if ((openLeft && level < use.left()) || (openRight && level < use.right())) {
        return Optional.empty();
      }
      List<Part> parts = new ArrayList<>(((Part.Sequence) body).parts());
      int last = parts.size() - 1;
      if (openLeft) {
        parts.set(
            0,
            ((Part.Use) parts.get(0))
                .within(use.left(), fixity.equals("left") ? level : level + 1));
      }
      if (openRight) {
        parts.set(
            last,
            ((Part.Use) parts.get(last))
                .within(fixity.equals("right") ? level : level + 1, use.right()));
      }
      return Optional.of(new Part.Sequence(parts));
    }
  }

  enum Shape {
    ONE,
    OPTIONAL,
    NULLABLE,
    LIST,
    FLAG,
    SPAN
  }

  record Component(String name, Shape shape, String element) {}

  Nonterminal get(String nonterminal) {
    return requireNonNull(nonterminals.get(nonterminal));
  }

  Part.Use start() {
    return new Part.Use(nonterminals.keySet().iterator().next(), "", false, 0, 0);
  }
}
