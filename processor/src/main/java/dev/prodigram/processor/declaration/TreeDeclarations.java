package dev.prodigram.processor.declaration;

import dev.prodigram.processor.problem.Origin;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a grammar asks for beside its parser.
 *
 * @param records every record of the grammar that generated code can see
 * @param inverses by the origin of each production or token of a method
 * @param unprinted the origins of the productions and tokens that are never printed
 * @param formats by the origin of each production
 */
public record TreeDeclarations(
    boolean isPrintable,
    boolean isWalkable,
    List<RecordType> records,
    Map<Origin, List<Inverse>> inverses,
    Set<Origin> unprinted,
    Map<Origin, Format> formats) {
  /** A record. All its types are erased. */
  public record RecordType(JavaType.Named type, List<Component> components) {}

  /**
   * A method with {@code @Inverse}, as it serves one method that builds values.
   *
   * @param parameter boxed, if it is a primitive
   * @param isPartial whether its result is wrapped in an {@code Optional}
   */
  public record Inverse(
      JavaType.Named owner,
      String name,
      JavaType parameter,
      boolean takesNull,
      boolean isPartial,
      Answer answer) {}

  /** What an inverse returns. */
  public enum Answer {
    /** Whether a method with no parameters gives the value. */
    WHETHER,
    /** The one argument. */
    ARGUMENT,
    /** A record of the arguments. */
    RECORD
  }

  /** A {@code @Format}. */
  public record Format(List<String> lines, List<String> indent, boolean tight) {
    public static final Format NONE = new Format(List.of(), List.of(), false);
  }
}
