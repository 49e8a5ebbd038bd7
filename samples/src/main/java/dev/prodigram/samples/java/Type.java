package dev.prodigram.samples.java;

import dev.prodigram.Fork;
import dev.prodigram.Production;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chapter 4, with the words that declarations may put in a type's place. */
public sealed interface Type extends TypeArgument {
  /** 9.7.4. Annotations that begin a declaration are among its modifiers instead. */
  @Production("annotations+ type")
  record AnnotatedType(List<Annotation> annotations, UnannotatedType type) implements Type {}

  /** 8.3. */
  sealed interface UnannotatedType extends Type {}

  /** 4.2. */
  enum PrimitiveType implements UnannotatedType {
    BOOLEAN,
    BYTE,
    SHORT,
    INT,
    LONG,
    CHAR,
    FLOAT,
    DOUBLE
  }

  /** 4.3. */
  sealed interface ReferenceType extends UnannotatedType {}

  /** A class, an interface or a type variable. */
  sealed interface ClassType extends ReferenceType {}

  /** {@code Map.Entry}. Only what follows tells it from a {@link Name}, as in {@code a < b}. */
  @Fork
  @Production("(qualifier '.')? identifier:typeIdentifier")
  record NamedType(@Nullable Name qualifier, String identifier) implements ClassType {
    static NamedType of(Name name) {
      return new NamedType(name.qualifier(), name.identifier());
    }
  }

  /** 4.5. */
  @Fork // After `instanceof` and a type, a `<` may be a comparison.
  @Production("generic:(NamedType | MemberType) '<' arguments+ % ',' '>'")
  record ParameterizedType(ClassType generic, List<TypeArgument> arguments) implements ClassType {}

  /** A qualified type that is more than a name: {@code Outer<T>.Inner} or {@code a.@B C}. */
  @Production("outer:(ParameterizedType | MemberType) '.' annotations* identifier:typeIdentifier")
  record MemberType(ClassType outer, List<Annotation> annotations, String identifier)
      implements ClassType {
    @Production("outer '.' annotations+ identifier:typeIdentifier")
    static MemberType ofName(Name outer, List<Annotation> annotations, String identifier) {
      return new MemberType(NamedType.of(outer), annotations, identifier);
    }
  }

  /** 10.1. */
  @Production("element:(PrimitiveType | ClassType) dimensions+")
  record ArrayType(Type element, List<Dimension> dimensions) implements ReferenceType {}

  @Fork // An annotation after a parameter's type may belong to its `...` instead.
  @Production("annotations* '[' ']'")
  record Dimension(List<Annotation> annotations) {}

  /** 8.4.5. */
  @Production("void = 'void'")
  record VoidType() implements Type {}

  /** 14.4.1. */
  @Production("var = 'var'")
  record InferredType() implements Type {}
}
