package dev.prodigram.processor.declaration;

/** The user's code that builds a production's value. */
public sealed interface Target {
  /** A record's canonical constructor. */
  record Constructor(JavaType.Named type) implements Target {}

  /** A static method of {@code owner}, or an instance method of the grammar type. */
  record Method(JavaType.Named owner, String name, boolean isStatic) implements Target {}

  /** An enum constant. */
  record Constant(JavaType.Named type, String name) implements Target {}

  /** No code: the value is that of the only component. */
  record PassThrough() implements Target {}
}
