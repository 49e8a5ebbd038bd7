package dev.prodigram.processor.grammar;

import dev.prodigram.processor.problem.Origin;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * What the user declared to settle conflicts.
 *
 * @param tables one for each {@code @Precedence}, the most specific first
 * @param preferred the tokens of each production's {@code @Prefer}
 */
public record Choices(List<Table> tables, Map<Production, Set<Terminal>> preferred) {
  public static final Choices NONE = new Choices(List.of(), Map.of());

  /**
   * One {@code @Precedence}. Levels compare only within a table.
   *
   * @param origin the annotation, whose declaration is the annotated type
   * @param levels from loosest to tightest
   * @param scope the productions that the table applies to
   * @param isShared whether it was written for another grammar, and may have levels that are left
   *     out here
   */
  public record Table(
      Origin origin, List<Level> levels, boolean yacc, Set<Production> scope, boolean isShared) {
    public Table(Origin origin, List<Level> levels, boolean yacc, Set<Production> scope) {
      this(origin, levels, yacc, scope, false);
    }
  }

  /** One level: the operator tokens and the named productions that bind equally tightly. */
  public record Level(Fixity fixity, List<Terminal> operators, List<Production> productions) {}

  /** The word that begins a level. */
  public enum Fixity {
    LEFT,
    RIGHT,
    NONASSOC,
    PREFIX,
    POSTFIX;

    public String keyword() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
