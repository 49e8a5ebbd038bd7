package dev.prodigram.processor.declaration;

import java.util.List;

/**
 * What ties generated classes to the types that they were made from.
 *
 * @param types each generated class mentions these, so that a build tool knows when to redo it
 * @param unwatched what a build tool does not watch, and the parser must check for itself
 */
public record MadeFrom(List<JavaType.Named> types, List<Order> unwatched) {
  /**
   * The order of some names in a library that has no notes.
   *
   * @param method the method whose parameters they are, or empty for a record's components
   */
  public record Order(JavaType.Named owner, String method, List<String> names) {}
}
