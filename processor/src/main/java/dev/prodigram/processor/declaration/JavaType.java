package dev.prodigram.processor.declaration;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A Java type as the user wrote it. */
public sealed interface JavaType {
  /** A primitive, which is one type with its box: only {@code boxed} tells them apart. */
  record Primitive(Kind kind, boolean boxed) implements JavaType {
    @Override
    public String toString() {
      return boxed ? kind.box : kind.keyword();
    }
  }

  /** The primitive types. */
  enum Kind {
    BOOLEAN("Boolean"),
    BYTE("Byte"),
    SHORT("Short"),
    CHAR("Character"),
    INT("Integer"),
    LONG("Long"),
    FLOAT("Float"),
    DOUBLE("Double");

    private final String box;

    Kind(String box) {
      this.box = box;
    }

    /** The simple name of the box. */
    public String box() {
      return box;
    }

    public String keyword() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A class or interface; {@code names} runs from the outermost type inwards. */
  record Named(String packageName, List<String> names, List<JavaType> arguments)
      implements JavaType {
    public static final Named STRING = new Named("java.lang", List.of("String"), List.of());
    public static final Named VOID = new Named("java.lang", List.of("Void"), List.of());
    public static final Named OBJECT = new Named("java.lang", List.of("Object"), List.of());

    public String simpleName() {
      return names.get(names.size() - 1);
    }

    public String qualifiedName() {
      return (packageName.isEmpty() ? "" : packageName + ".") + String.join(".", names);
    }

    // A record's own methods are slow in a cold compiler.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Named named
          && names.equals(named.names)
          && packageName.equals(named.packageName)
          && arguments.equals(named.arguments);
    }

    @Override
    public int hashCode() {
      return names.hashCode() * 31 + arguments.hashCode();
    }

    @Override
    public String toString() {
      return arguments.isEmpty()
          ? simpleName()
          : arguments.stream()
              .map(JavaType::toString)
              .collect(Collectors.joining(", ", simpleName() + "<", ">"));
    }
  }

  /** An array. */
  record Array(JavaType element) implements JavaType {
    @Override
    public String toString() {
      return element + "[]";
    }
  }

  /** A type argument {@code ? extends bound} or, if {@code lower}, {@code ? super bound}. */
  record Wildcard(JavaType bound, boolean lower) implements JavaType {
    @Override
    public String toString() {
      return (lower ? "? super " : "? extends ") + bound;
    }
  }

  /** The type that stands for this one as a nonterminal: a box gives way to its primitive. */
  default JavaType unboxed() {
    return this instanceof Primitive primitive ? new Primitive(primitive.kind(), false) : this;
  }

  /** Whether this is the class with the given qualified name, with any type arguments. */
  default boolean is(String qualifiedName) {
    return this instanceof Named named && named.qualifiedName().equals(qualifiedName);
  }
}
