package dev.prodigram.samples.java;

import dev.prodigram.Production;
import dev.prodigram.runtime.Span;
import dev.prodigram.samples.java.Statement.Block;
import dev.prodigram.samples.java.Type.Dimension;
import dev.prodigram.samples.java.Variables.Declarator;
import dev.prodigram.samples.java.Variables.Parameter;
import dev.prodigram.samples.java.Variables.Receiver;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the body of a class or an interface declares (8.1.7). */
public sealed interface Member
    permits TypeDeclaration,
        Member.Field,
        Member.Method,
        Member.Initializer,
        Member.Constructor,
        Member.CompactConstructor,
        Member.AnnotationElement {
  /** 8.3. */
  @Production("modifiers* type:UnannotatedType variables+ % ',' ';'")
  record Field(List<Modifier> modifiers, Type type, List<Declarator> variables, Span span)
      implements Member {
    public Field {
      Checks.noRepeats(modifiers);
    }
  }

  /** 8.4. Annotations after the type parameters count as modifiers. */
  @Production(
      "modifiers* (typeParameters:typeParameterList modifiers:Annotation*)?"
          + " result:(UnannotatedType | void) name"
          + " '(' (receiver (',' parameters)* | parameters* % ',') ')' dimensions*"
          + " exceptions:throwsClause? (body | ';')")
  record Method(
      List<Modifier> modifiers,
      List<TypeParameter> typeParameters,
      Type result,
      String name,
      @Nullable Receiver receiver,
      List<Parameter> parameters,
      List<Dimension> dimensions,
      List<Type> exceptions,
      @Nullable Block body,
      Span span)
      implements Member {
    public Method {
      Checks.noRepeats(modifiers);
    }

    /** 8.4.6. */
    @Production("throwsClause = 'throws' types+ % ','")
    static List<Type> throwsClause(List<Type> types) {
      return types;
    }
  }

  /** 8.6 and 8.7. */
  @Production("isStatic:'static'? body")
  record Initializer(boolean isStatic, Block body) implements Member {}

  /** 8.8. */
  @Production(
      "modifiers* typeParameters:typeParameterList? name:typeIdentifier"
          + " '(' (receiver (',' parameters)* | parameters* % ',') ')' exceptions:throwsClause?"
          + " '{' call? statements* '}'")
  record Constructor(
      List<Modifier> modifiers,
      List<TypeParameter> typeParameters,
      String name,
      @Nullable Receiver receiver,
      List<Parameter> parameters,
      List<Type> exceptions,
      @Nullable ConstructorCall call,
      List<BlockStatement> statements,
      Span span)
      implements Member {
    public Constructor {
      Checks.noRepeats(modifiers);
    }
  }

  /** 8.8.7.1. */
  sealed interface ConstructorCall {}

  @Production("typeArguments:typeArgumentList? 'this' arguments:argumentList ';'")
  record ThisCall(List<TypeArgument> typeArguments, List<Expression> arguments)
      implements ConstructorCall {}

  @Production(
      "(outer:(Name | Primary) '.')? typeArguments:typeArgumentList? 'super'"
          + " arguments:argumentList ';'")
  record SuperCall(
      @Nullable Expression outer, List<TypeArgument> typeArguments, List<Expression> arguments)
      implements ConstructorCall {}

  /** 8.10.4.2. */
  @Production("compactConstructor = modifiers* name:typeIdentifier body")
  record CompactConstructor(List<Modifier> modifiers, String name, Block body, Span span)
      implements Member {}

  /** 9.6.1. */
  @Production(
      "element = modifiers* type:UnannotatedType name '(' ')' dimensions* ('default' defaultValue)? ';'")
  record AnnotationElement(
      List<Modifier> modifiers,
      Type type,
      String name,
      List<Dimension> dimensions,
      @Nullable ElementValue defaultValue,
      Span span)
      implements Member {}
}
