package dev.prodigram.processor.grammar;

import dev.prodigram.processor.declaration.Component;
import dev.prodigram.processor.declaration.Declarations.TokenDeclaration;
import dev.prodigram.processor.declaration.JavaType;
import dev.prodigram.processor.declaration.Member;
import dev.prodigram.processor.declaration.Target;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** The wording of this stage's problems. */
final class Messages {
  static final String SKIP_WITH_INDENTATION =
      """
      @Skip cannot be used in a grammar with @Indentation
      To let lines run on inside brackets, list those in @Indentation(brackets = ...).""";

  static String tooManySkipSets(int most) {
    return "a grammar may have " + most + " different kinds of @Skip, and this is one more";
  }

  static final String TOUCH_BESIDE_ANY_ORDER =
      "~ cannot stand next to these parts in any order. Give them a production of their own";

  static final String EMPTY_SKIP =
      "skipped text can match the empty text, and must take at least one character. Use + for *; to skip nothing, write skip = {}";

  private Messages() {}

  static String emptyToken(String name) {
    return name
        + " can match the empty text, and a token must take at least one character. Use + for *, and make the token optional where it is used";
  }

  static String emptyLoop(Production production) {
    return production.name()
        + " can repeat for ever without moving on, since a regex in it matches the empty text. Use + for * in the regex\n  "
        + production.notation();
  }

  static String cycle(Production production) {
    return production.name()
        + " can wrap itself without reading anything, so a text has endless parses. Make each round take a token\n  "
        + production.notation();
  }

  static String unknownSymbol(String name, List<String> known) {
    String headline = name + " is not a component, token, type or rule of this grammar.";
    if (Layout.NAMES.contains(name)) {
      return headline
          + " To have that token, add @Indentation to the grammar."
          + Suggestions.didYouMean(name, known, "");
    }
    if (name.equals("EOF")) {
      return headline
          + " A parse always reads to the end of its input, so after the last part leave it out."
          + " Where the end is one choice among others, match it with /\\z/, as in ('\\n' | /\\z/).";
    }
    if (name.contains(".")) {
      return headline + " Add the class that declares it to @Grammar(include = ...).";
    }
    String elsewhere =
        name.matches("[A-Z][A-Z0-9_]+")
            ? "a constant that holds a token's regex needs @Token."
            : "for a type elsewhere, add it to @Grammar(include = ...).";
    return headline
        + Suggestions.didYouMean(name, known, " For a keyword write '" + name + "'; " + elsewhere);
  }

  static String templateAsSymbol(String name) {
    return name
        + " is a template, and nothing here says with which type arguments. Give a component the type "
        + name
        + "<...>, and mention that";
  }

  static String memberAsSymbol(Member member) {
    return member.name()
        + " is only one way to write "
        + member.result()
        + ", and is no symbol itself. Write "
        + member.result()
        + ", or begin its production with \""
        + member.name()
        + " = \" to make it a rule";
  }

  static String componentAfterLabel(Component component) {
    return component.name()
        + " is a component, but a label takes a token, type or rule, such as "
        + component.element();
  }

  static String unknownComponent(String name, Member member, List<String> known) {
    return member.name()
        + " has no component "
        + name
        + "."
        + (member.target() instanceof Target.PassThrough
            ? " It is not a record, so its production only passes a value through."
            : Suggestions.didYouMean(name, known, ""));
  }

  static String unknownToken(String written, List<String> known) {
    return "no production of this grammar has "
        + written
        + "."
        + Suggestions.didYouMean(
            written, known, written.matches("\\w+") ? " A literal goes in single quotes." : "");
  }

  static String unknownOver(String name, Set<String> known) {
    return "over names "
        + name
        + ", which is not a declared @Token."
        + Suggestions.didYouMean(name, known, "");
  }

  static String unknownStartRule(String name, Set<String> known) {
    return "no production belongs to the start rule "
        + name
        + "."
        + Suggestions.didYouMean(name, known, " Begin one with \"" + name + " = \".");
  }

  static String ambiguousName(String name, List<String> meanings) {
    return Set.copyOf(meanings).size() == 1
        ? "several tokens or types are named " + meanings.get(0) + ". Rename one"
        : name + " could be " + String.join(" or ", meanings) + ". Qualify or rename it";
  }

  static String nothingProduces(JavaType type, Optional<String> rule, boolean isTemplate) {
    if (rule.isPresent()) {
      return onlyInRule(type, rule.get())
          + ". Mention that rule, as in component:"
          + rule.get()
          + ", or take a production out of it";
    }
    JavaType item = itemOf(type);
    if (!item.equals(type) && !type.is("java.util.List")) {
      return unproduced(type) + ". Only a List<" + boxed(item) + "> collects several";
    }
    if (type.is("java.util.List") || type.is("java.util.Optional")) {
      return unproduced(type)
          + ". A component collects only one level, so give the inner "
          + ((JavaType.Named) type).simpleName()
          + " a record of its own";
    }
    boolean lacksArguments =
        isTemplate
            && type instanceof JavaType.Named named
            && (named.arguments().isEmpty()
                || named.arguments().stream().anyMatch(JavaType.Wildcard.class::isInstance));
    return unproduced(type)
        + (lacksArguments ? ". A template needs type arguments, with no wildcard" : "");
  }

  private static String unproduced(JavaType type) {
    return "nothing produces "
        + type
        + ": no @Production or @Token of this grammar gives that type or a subtype";
  }

  private static String onlyInRule(JavaType type, String rule) {
    return "nothing produces " + type + " outside the named rule " + rule;
  }

  static String needsToken(String component, JavaType type) {
    String example =
        Typing.isBoolean(type)
            ? component + ":'" + component + "'?"
            : component + ":/regex/ or " + component + ":TOKEN";
    return component
        + " has type "
        + type
        + ", which nothing produces. Say which token it comes from, as in "
        + example;
  }

  static String nothingToStartAt(JavaType type, Optional<String> rule, List<JavaType> others) {
    if (rule.isPresent()) {
      return onlyInRule(type, rule.get())
          + ". Remove `"
          + rule.get()
          + " =`, or write @Grammar(startRule = \""
          + rule.get()
          + "\")";
    }
    return unproduced(type)
        + ". Add one, or name another start"
        + (others.size() == 1
            ? ", as in @Grammar(start = "
                + others.get(0).toString().replaceAll("<.*>", "")
                + ".class)"
            : " in @Grammar");
  }

  static String startMisfit(String rule, JavaType given, JavaType start) {
    return "the start rule "
        + rule
        + " can give "
        + given
        + ", which is not a subtype of the start type "
        + start;
  }

  static String unbound(Member member, Component component, Optional<String> rule) {
    String advice = "Mention it, or remove it";
    if (rule.equals(Optional.of(component.name()))) {
      advice = "`%1$s =` names a rule; a label is `%1$s:`".formatted(component.name());
    } else if (component.element() instanceof JavaType.Named named
        && named.simpleName().equals("Span")) {
      advice = "Only a plain dev.prodigram.runtime.Span is filled in by itself";
    }
    return "the production of "
        + member.name()
        + " gives "
        + component.name()
        + " no value. "
        + advice;
  }

  static String tokenTakesOneText(Member member, Component component) {
    return "the token "
        + member.name()
        + " gives "
        + component.name()
        + " no value: a token has one text. Take that as a String in a @Token method, and split it there";
  }

  static String needsList(Component component) {
    return component.name()
        + " can occur more than once, so its type must be List<"
        + boxed(
            component.shape() == Component.Shape.FLAG
                ? JavaType.Named.STRING
                : itemOf(component.element()))
        + ">";
  }

  static String needsOptional(Component component, Member member) {
    for (Map.Entry<String, JavaType> argument : new TreeMap<>(member.typeArguments()).entrySet()) {
      if (argument.getValue().equals(component.element())) {
        return "%1$s can be absent, so %2$s must declare it as Optional<%3$s> or @Nullable %3$s, whatever the type argument is"
            .formatted(component.name(), member.name(), argument.getKey());
      }
    }
    JavaType element = boxed(component.element());
    if (component.element().is("java.util.OptionalInt")
        || component.element().is("java.util.OptionalLong")
        || component.element().is("java.util.OptionalDouble")) {
      String kind = component.element().toString().substring("Optional".length());
      element = new JavaType.Primitive(JavaType.Kind.valueOf(kind.toUpperCase(Locale.ROOT)), true);
    }
    return component.name()
        + " can be absent, so its type must be Optional<"
        + element
        + "> or @Nullable "
        + element;
  }

  static String flagInContainer(Component component) {
    return component.name()
        + " has type "
        + component.type()
        + ", but only a plain boolean says whether its part was there. For true and false as values, write methods that return them";
  }

  static String noConversion(String component, JavaType type) {
    return component
        + " has type "
        + type
        + ", but a token's text converts only to String, int, long, double, BigInteger or BigDecimal. Write a @Token method that returns "
        + type;
  }

  static String alreadyProduced(Component component, String producer) {
    return "%1$s has type %2$s, which a token's text does not convert to. Write %1$s alone, with no token after it, to have %3$s give the value"
        .formatted(component.name(), component.element(), producer);
  }

  static String misfit(String symbol, JavaType given, Component component) {
    return component.name()
        + " takes "
        + component.element()
        + ", but "
        + (symbol.equals(given.toString()) ? "is given " : symbol + " can give ")
        + given;
  }

  static String spanMentioned(String name) {
    return name + " is a Span, which is filled in by itself. Leave it out of the production";
  }

  static String cursorOutsideToken(Component component) {
    return component.name() + " is a Cursor, which only a @Token method can take";
  }

  static String groupNeedsOneSymbol(String component) {
    return component
        + " takes one value, but this group has several. Put "
        + component
        + ": on one symbol inside it";
  }

  static String passThroughNeedsOneSymbol(String type) {
    return "a production on "
        + type
        + " passes a value through, so each alternative needs exactly one named symbol. To build a value from several, put it on a record or a method";
  }

  static String passThroughMisfit(JavaType given, JavaType declared) {
    return "this passes " + given + " through, which is not a subtype of " + declared;
  }

  static String unproductive(String name) {
    return name
        + " matches no text, since each of its productions needs another "
        + name
        + " inside. Add one that does not, or make the inner one optional";
  }

  static String circularOver(TokenDeclaration token) {
    String name = token.member().name();
    return "over goes round in a circle: "
        + name
        + " beats "
        + String.join(" and ", token.over())
        + ", which leads back to "
        + name
        + ". Remove one step";
  }

  static String exceptWithoutReserve() {
    return "except has no effect without reserveKeywords = true";
  }

  static String emptyCommentOpening() {
    return "a comment's opening cannot be empty";
  }

  static String commentCannotNest(String open) {
    return "the comment that opens with "
        + open
        + " can nest only if it has a closing that differs from that";
  }

  static String commentOpensTwice(String open) {
    return "two forms of comment open with `" + open + "`. Remove one";
  }

  static String levelNeedsFixity() {
    return "a precedence level begins with left, right, nonassoc, prefix or postfix";
  }

  static String emptyLevel() {
    return "this precedence level names no operator or production";
  }

  static String twoLevels(String operator) {
    return operator
        + " already has a precedence level. For a prefix operator that is also infix, make its level `prefix`";
  }

  static String separatorTooLarge(int limit) {
    return "this separator has more than " + limit + " forms. Give it a named rule";
  }

  static String countTooLarge(int limit) {
    return "this counted list has more than "
        + limit
        + " symbols once it is written out. Give its item a record or a named rule";
  }

  static String tooManyUnordered(int limit) {
    return "at most "
        + limit
        + " parts can come in any order. Make them the alternatives of a list, and refuse a repeat in the constructor";
  }

  static String tooManyRules(int limit) {
    return "the grammar has more than " + limit + " rules once its shorthand is spelled out";
  }

  static String tooManyValues(Production production, int limit) {
    return production.name()
        + " takes values from more than "
        + limit
        + " symbols and enum constants. Move some into a record or a named rule";
  }

  static String unusedProduction(String name, Optional<String> rule) {
    return name
        + " is never parsed: nothing leads to "
        + rule.map(it -> "its rule " + it).orElse("it")
        + " from the grammar's start";
  }

  static String unusedToken(String name) {
    return "the token " + name + " is never used";
  }

  static String neverRuns(String method) {
    return method + " never runs: the method of a skipped token runs only if it takes a Cursor";
  }

  static String unpairedBrackets() {
    return "brackets must be pairs of an opening and a closing character, all different, such as \"()[]\"";
  }

  static String flagAlwaysTrue(Component component) {
    return component.name()
        + " would always be true: a boolean says whether its part was there, not which. Label one alternative, as in ("
        + component.name()
        + ":'true' | 'false')";
  }

  private static JavaType boxed(JavaType type) {
    return type instanceof JavaType.Primitive primitive
        ? new JavaType.Primitive(primitive.kind(), true)
        : type;
  }

  /** What an array or a collection holds; any other type stands for itself. */
  private static JavaType itemOf(JavaType type) {
    if (type instanceof JavaType.Array array) {
      return array.element();
    }
    boolean isCollection =
        type instanceof JavaType.Named named
            && named.arguments().size() == 1
            && !type.is("java.util.Optional")
            && (named.packageName().equals("java.util") || type.is("java.lang.Iterable"));
    return isCollection ? ((JavaType.Named) type).arguments().get(0) : type;
  }
}
