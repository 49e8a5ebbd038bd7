package dev.prodigram.samples.java;

import dev.prodigram.Fork;
import dev.prodigram.Prefer;
import dev.prodigram.Production;
import dev.prodigram.samples.java.Type.ClassType;
import dev.prodigram.samples.java.Type.Dimension;
import dev.prodigram.samples.java.Type.NamedType;
import dev.prodigram.samples.java.TypeDeclaration.AnonymousClass;
import dev.prodigram.samples.java.VariableInitializer.ArrayInitializer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** 15.8. As in the specification, a {@link Name} is not a primary, since it may be a type's. */
public sealed interface Primary extends Expression
    permits Literal,
        Primary.ClassLiteral,
        Primary.This,
        Primary.Super,
        Primary.Parenthesized,
        Primary.NewInstance,
        Primary.NewArray,
        Primary.ArrayAccess,
        Primary.FieldAccess,
        Primary.MethodCall,
        Primary.MethodReference,
        Primary.TypeMethodReference,
        Primary.ConstructorReference {

  /** 15.8.2. */
  @Production("type:(PrimitiveType | ArrayType | void) '.' 'class'")
  record ClassLiteral(Type type) implements Primary {
    @Production("name '.' 'class'")
    static ClassLiteral ofName(Name name) {
      return new ClassLiteral(NamedType.of(name));
    }
  }

  /** 15.8.3 and 15.8.4. */
  @Production("(qualifier '.')? 'this'")
  record This(@Nullable Name qualifier) implements Primary {}

  /** Stands only before a member's name (15.11.2). */
  @Production("super = (qualifier '.')? 'super'")
  record Super(@Nullable Name qualifier) implements Primary {}

  /** 15.8.5. */
  @Production("'(' expression ')'")
  record Parenthesized(Expression expression) implements Primary {}

  /** 15.9. */
  @Production(
      "(outer:(Name | Primary) '.')? 'new' typeArguments:typeArgumentList? annotations*"
          + " type diamond:('<' '>')? arguments:argumentList body?")
  record NewInstance(
      @Nullable Expression outer,
      List<TypeArgument> typeArguments,
      List<Annotation> annotations,
      ClassType type,
      boolean diamond,
      List<Expression> arguments,
      @Nullable AnonymousClass body)
      implements Primary, StatementExpression {}

  /** 15.10.1. */
  @Prefer("'['") // `new int[1][2]` has two dimensions.
  @Production(
      "'new' annotations* element:(PrimitiveType | ClassType) (lengths+ dimensions* | dimensions+ initializer)")
  record NewArray(
      List<Annotation> annotations,
      Type element,
      List<Length> lengths,
      List<Dimension> dimensions,
      @Nullable ArrayInitializer initializer)
      implements Primary {}

  @Production("annotations* '[' value ']'")
  record Length(List<Annotation> annotations, Expression value) {}

  /** 15.10.3. */
  @Production("array:(Name | Primary) '[' index ']'")
  record ArrayAccess(Expression array, Expression index) implements Primary {}

  /** 15.11. A field that is reached through names alone is a {@link Name}. */
  @Production("target:(Primary | super) '.' name")
  record FieldAccess(Primary target, String name) implements Primary {}

  /** 15.12. */
  @Production(
      "(target:(Name | Primary | super) '.' typeArguments:typeArgumentList?)? name"
          + " arguments:argumentList")
  record MethodCall(
      @Nullable Expression target,
      List<TypeArgument> typeArguments,
      String name,
      List<Expression> arguments)
      implements Primary, StatementExpression {
    @Production("argumentList = '(' arguments* % ',' ')'")
    static List<Expression> argumentList(List<Expression> arguments) {
      return arguments;
    }
  }

  /** 15.13. */
  @Production("target:(Name | Primary | super) '::' typeArguments:typeArgumentList? name")
  record MethodReference(Expression target, List<TypeArgument> typeArguments, String name)
      implements Primary {}

  /** A method reference whose target cannot be a value, such as {@code int[]::clone}. */
  @Production(
      "type:(ParameterizedType | MemberType | ArrayType) '::'"
          + " typeArguments:typeArgumentList? name")
  record TypeMethodReference(Type type, List<TypeArgument> typeArguments, String name)
      implements Primary {}

  @Fork // Type arguments may stand between the `::` and the `new`.
  @Production("type:ReferenceType '::' typeArguments:typeArgumentList? 'new'")
  record ConstructorReference(Type type, List<TypeArgument> typeArguments) implements Primary {}
}
