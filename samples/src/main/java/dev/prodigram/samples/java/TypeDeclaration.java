package dev.prodigram.samples.java;

import dev.prodigram.Production;
import dev.prodigram.runtime.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A class or an interface (chapters 8 and 9): at the top level, as a member, or in a block. */
public sealed interface TypeDeclaration extends Member, BlockStatement {
  List<Modifier> modifiers();

  String name();

  List<Member> members();

  Span span();

  /** 8.1. */
  @Production(
      "modifiers* 'class' name:typeIdentifier typeParameters:typeParameterList?"
          + " ('extends' superclass)? interfaces:implementsClause? permitted:permitsClause?"
          + " '{' (members | ';')* '}'")
  record ClassDeclaration(
      List<Modifier> modifiers,
      String name,
      List<TypeParameter> typeParameters,
      @Nullable Type superclass,
      List<Type> interfaces,
      List<Name> permitted,
      List<Member> members,
      Span span)
      implements TypeDeclaration {
    public ClassDeclaration {
      Checks.noRepeats(modifiers);
      Checks.constructorNames(name, members);
    }

    /** 8.1.5. */
    @Production("implementsClause = 'implements' types+ % ','")
    static List<Type> implementsClause(List<Type> types) {
      return types;
    }

    /** 8.1.6. */
    @Production("permitsClause = 'permits' names+ % ','")
    static List<Name> permitsClause(List<Name> names) {
      return names;
    }
  }

  /** 8.9. */
  @Production(
      "modifiers* 'enum' name:typeIdentifier interfaces:implementsClause?"
          + " '{' constants* % ',' ','? (';' (members | ';')*)? '}'")
  record EnumDeclaration(
      List<Modifier> modifiers,
      String name,
      List<Type> interfaces,
      List<EnumConstant> constants,
      List<Member> members,
      Span span)
      implements TypeDeclaration {
    public EnumDeclaration {
      Checks.noRepeats(modifiers);
      Checks.constructorNames(name, members);
    }
  }

  /** 8.9.1. */
  @Production("annotations* name arguments:argumentList? body?")
  record EnumConstant(
      List<Annotation> annotations,
      String name,
      List<Expression> arguments,
      @Nullable AnonymousClass body) {}

  /** 15.9.5. */
  @Production("'{' (members | ';')* '}'")
  record AnonymousClass(List<Member> members) {
    public AnonymousClass {
      Checks.constructorNames("", members);
    }
  }

  /** 8.10. */
  @Production(
      "modifiers* 'record' name:typeIdentifier typeParameters:typeParameterList? '('"
          + " components* % ',' ')' interfaces:implementsClause?"
          + " '{' (members | members:compactConstructor | ';')* '}'")
  record RecordDeclaration(
      List<Modifier> modifiers,
      String name,
      List<TypeParameter> typeParameters,
      List<RecordComponent> components,
      List<Type> interfaces,
      List<Member> members,
      Span span)
      implements TypeDeclaration {
    public RecordDeclaration {
      Checks.noRepeats(modifiers);
      Checks.constructorNames(name, members);
    }
  }

  /** 8.10.1. */
  @Production("annotations* type:UnannotatedType ellipsis? name")
  record RecordComponent(
      List<Annotation> annotations,
      Type type,
      Variables.@Nullable Ellipsis ellipsis,
      String name) {}

  /** 9.1. */
  @Production(
      "modifiers* 'interface' name:typeIdentifier typeParameters:typeParameterList?"
          + " ('extends' interfaces+ % ',')? permitted:permitsClause?"
          + " '{' (members:(Field | Method | TypeDeclaration) | ';')* '}'")
  record InterfaceDeclaration(
      List<Modifier> modifiers,
      String name,
      List<TypeParameter> typeParameters,
      List<Type> interfaces,
      List<Name> permitted,
      List<Member> members,
      Span span)
      implements TypeDeclaration {
    public InterfaceDeclaration {
      Checks.noRepeats(modifiers);
    }
  }

  /** 9.6. */
  @Production(
      "modifiers* '@' 'interface' name:typeIdentifier '{' (members:(Field | element | TypeDeclaration) | ';')* '}'")
  record AnnotationDeclaration(
      List<Modifier> modifiers, String name, List<Member> members, Span span)
      implements TypeDeclaration {
    public AnnotationDeclaration {
      Checks.noRepeats(modifiers);
    }
  }
}
