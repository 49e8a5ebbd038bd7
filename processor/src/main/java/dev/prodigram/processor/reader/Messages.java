package dev.prodigram.processor.reader;

import dev.prodigram.processor.declaration.JavaType;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** The wording of this stage's problems. */
final class Messages {
  private Messages() {}

  static String hidden(Element element, TypeElement grammar) {
    String fix =
        element.getModifiers().contains(Modifier.PRIVATE)
            ? " is private, so %s cannot use it. Remove private"
            : " is not public, so %s cannot use it from another package. Make it public";
    return element.getSimpleName() + fix.formatted(grammar.getSimpleName() + "Parser");
  }

  static String obscured(Element type, TypeElement grammar) {
    return "a field named "
        + type.getSimpleName()
        + " hides the type of that name from "
        + grammar.getSimpleName()
        + "Parser. Rename one";
  }

  static String notExported(Element element, TypeElement grammar) {
    return grammar.getSimpleName()
        + "Parser cannot use the package "
        + Nesting.packageOf(element)
        + " from another module. Export it";
  }

  static String inCompactSource(TypeElement grammar) {
    return grammar.getSimpleName()
        + " is in a compact source file, whose types no other file can name, so "
        + grammar.getSimpleName()
        + "Parser cannot use it. Move the grammar to a file of its own, or put main in a class";
  }

  static String needsOwnOutput(Element member, String generated) {
    return member.getSimpleName()
        + " cannot have "
        + generated
        + " in its signature, since that class is generated from it. Use Object instead";
  }

  static String notARecord(Element type) {
    return type.getSimpleName()
        + " is not a record, so the parser cannot tell how to build one. Put the annotation on a static method that returns it";
  }

  static String needsStatic(Element method, TypeElement grammar) {
    return method.getSimpleName()
        + " must be static: the parser has an instance only of the grammar type, "
        + grammar.getSimpleName();
  }

  static String returnsNothing(Element method) {
    return method.getSimpleName()
        + " returns void, but its return type says which nonterminal it belongs to";
  }

  static String genericMethod(Element method) {
    return method.getSimpleName()
        + " is generic, and only a record can be a template. Use a generic record, or write one method for each type";
  }

  static String throwsThrowable(Element method, JavaType thrown) {
    return method.getSimpleName()
        + " throws "
        + thrown
        + ", but a parser passes on only exceptions. Declare Exception instead";
  }

  static String rawType(String component, JavaType type) {
    return component + " is a raw " + type + ". Give it an element type";
  }

  static String genericStart(Element type) {
    return "a parser cannot start at the template "
        + type.getSimpleName()
        + ". Start at a record that has it as a component, with type arguments";
  }

  static String endlessTemplate(Element type) {
    return "the template "
        + type.getSimpleName()
        + " expands without end: each instance needs another with larger type arguments";
  }

  static String noParameterNames(Element method) {
    return "the compiled method "
        + method.getEnclosingElement()
        + "."
        + method.getSimpleName()
        + " has no parameter names for its production to refer to. Compile that class with -parameters, or with -g for Eclipse's compiler";
  }

  static String needsProduction(Annotation stray) {
    return nameOf(stray)
        + " changes a @Production, and "
        + stray.element().getSimpleName()
        + " has none";
  }

  static String blankExpected() {
    return "@Expected needs the words that an error is to use, as in @Expected(\"an expression\")";
  }

  static String strayExpected(Element element) {
    return "@Expected names a type or a production, and "
        + element.getSimpleName()
        + " is neither. To name a token, write @Token(name = \"...\")";
  }

  static String productionOnField(Element field) {
    return "@Production cannot go on the field "
        + field.getSimpleName()
        + ". It goes on a record, a method, an enum constant or an interface";
  }

  static String needsConstant(Element field) {
    return "a @Token field must be a String constant whose value is the regex, as in @Token static final String "
        + field.getSimpleName()
        + " = \"[a-z]+\";";
  }

  static String tokenOnInterface(Element type) {
    return type.getSimpleName()
        + " is not a record, so it cannot be a token. Put @Token on a record, or on a static method that returns one";
  }

  static String needsRegex(Element element) {
    return "the token "
        + element.getSimpleName()
        + " has no regex. Give one, as in @Token(\"[a-z]+\")";
  }

  static String unresolved(String what) {
    return "this grammar needs "
        + what
        + ", which the compiler cannot find. Is a jar missing from the class path?";
  }

  static String externalIsNotLexed(Element element) {
    return "the token "
        + element.getSimpleName()
        + " is external, so your own lexer finds it. It cannot have a regex, a Cursor or skip";
  }

  static String onWholeEnum(Element type) {
    return type.getSimpleName()
        + " is an enum, so the annotation goes on each constant, or on a static method that returns one";
  }

  static String onComponent(Annotation stray) {
    String name = stray.element().getSimpleName().toString();
    return nameOf(stray)
        + " cannot go on the component "
        + name
        + ". Say how it is written in the record's @Production, as in "
        + name
        + ":/regex/";
  }

  static String notOnGrammar(Annotation stray) {
    return nameOf(stray)
        + " has no effect on "
        + stray.element().getSimpleName()
        + ". Put it on the grammar, or on a class that the grammar includes";
  }

  static String skippedNeedsCursor(Element method) {
    return method.getSimpleName()
        + " would never run: the method of a skipped token runs only if it takes a Cursor. Add one, or put @Token on a String constant";
  }

  static String needsGrammar(String annotation) {
    return "@" + annotation + " belongs on the type that has @Grammar";
  }

  static String noSuchComponent(String owner, String name, List<String> known) {
    return owner
        + " has no component `"
        + name
        + "`"
        + (known.isEmpty() ? "" : "; it has " + String.join(", ", known));
  }

  static String noSuchMethod(String name, Set<String> known) {
    return "no method named `"
        + name
        + "` has a @Production or @Token"
        + (known.isEmpty() ? "" : "\n  These do: " + String.join(", ", known));
  }

  static String badInverse(ExecutableElement method) {
    return "the inverse "
        + method.getSimpleName()
        + " must be static, take one parameter and return a value, with no type parameters and no throws clause";
  }

  static String misfit(
      ExecutableElement method, ExecutableElement factory, JavaType built, String wanted) {
    return method.getSimpleName()
        + " does not undo "
        + factory.getSimpleName()
        + ": it must take "
        + built
        + " and return "
        + wanted
        + "\n  If it suits only some values, wrap the result in an Optional.";
  }

  static String wanted(boolean hasCursor, List<String> arguments) {
    if (hasCursor) {
      return "the token's whole text as a String";
    }
    return switch (arguments.size()) {
      case 0 -> "a boolean";
      case 1 -> "the argument `" + arguments.get(0) + "`";
      default -> "a record with the components `" + String.join(", ", arguments) + "`";
    };
  }

  static String otherBrackets(Annotation winner) {
    return "this @Indentation has no effect, since that of "
        + winner.element().getSimpleName()
        + " has other brackets. Remove one";
  }

  static String unusedTemplate(Element type) {
    return "the template "
        + type.getSimpleName()
        + " is never parsed: no component gives it type arguments";
  }

  static String unannotated() {
    return "it has no @Production or @Token. Add one, or @SuppressWarnings(\"unused\") if only your own code builds it";
  }

  static String leftOut(Element type, Element parent, String why) {
    return type.getSimpleName()
        + " is never parsed, unlike the rest of "
        + parent.getSimpleName()
        + ": "
        + why;
  }

  static String outsider(Element holder, Element type, String grammar) {
    return holder.getSimpleName()
        + " is never parsed: it gives "
        + type.getSimpleName()
        + ", but no grammar leads to it. Add include = "
        + holder.getSimpleName()
        + ".class to the @Grammar of "
        + grammar;
  }

  private static String nameOf(Annotation annotation) {
    return "@" + annotation.mirror().getAnnotationType().asElement().getSimpleName();
  }
}
