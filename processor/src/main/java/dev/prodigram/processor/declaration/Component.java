package dev.prodigram.processor.declaration;

/**
 * A record component or a method parameter.
 *
 * @param type the declared type
 * @param element what one occurrence gives: for a {@code List} or {@code Optional} its element
 *     type, else {@code type}
 */
public record Component(String name, JavaType type, Shape shape, JavaType element) {
  /** How the component gets its value. */
  public enum Shape {
    /** Exactly one occurrence. */
    ONE,
    OPTIONAL,
    NULLABLE,
    LIST,
    /** Whether the symbol was there. The reader gives {@code ONE}; the notation decides. */
    FLAG,
    SPAN,
    CURSOR
  }
}
