package dev.prodigram.processor.agreement;

import dev.prodigram.processor.agreement.Model.Alternative;
import dev.prodigram.processor.agreement.Model.Component;
import dev.prodigram.processor.agreement.Model.Form;
import dev.prodigram.processor.agreement.Model.Kind;
import dev.prodigram.processor.agreement.Model.Nonterminal;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Writes a model as annotated Java. Each constructor and method notes its call in {@code CALLS}.
 */
final class ModelSource {
  private ModelSource() {}

  static String of(Model model) {
    Nonterminal start = model.get(model.start().nonterminal());
    StringBuilder source = new StringBuilder(header(model, start));
    source.append(
        " public interface %s {\nList<String> CALLS = new ArrayList<>();\n@interface Nullable {}\n"
            .formatted(model.name()));
    for (Word word : List.of(Word.NAME, Word.NUMBER, Word.STRING)) {
      if (model.words().contains(word)) {
        source.append(
            "@Token(reserveKeywords = %s) String %s = %s;\n"
                .formatted(
                    model.reserves() && word.equals(Word.NAME),
                    word.name(),
                    Batch.quote(word.pattern().pattern())));
      }
    }
    for (Nonterminal nonterminal : model.nonterminals().values()) {
      source.append(declaration(model, nonterminal));
      nonterminal
          .alternatives()
          .forEach(alternative -> source.append(declaration(nonterminal, alternative)));
    }
    return source + "}";
  }

  private static String header(Model model, Nonterminal start) {
    if (model.byTables()) {
      // On one symbol @NoSkip changes no text, but only the table driver supports it.
      return "@Grammar(startRule = \"root\") @NoSkip @Production(\"root = %s\")"
          .formatted(start.name());
    }
    return start.form() == Form.INTERFACE
        ? "@Grammar(start = %s.%s.class)".formatted(model.name(), start.name())
        : "@Grammar(startRule = \"%s\")".formatted(start.name());
  }

  private static String declaration(Model model, Nonterminal type) {
    if (type.form() == Form.ENUM) {
      return type.alternatives().stream()
          .map(constant -> production("", constant) + constant.name())
          .collect(Collectors.joining(", ", "enum " + type.name() + " { ", " }\n"));
    }
    if (type.form() != Form.INTERFACE) {
      return "";
    }
    String annotations =
        type.alternatives().stream()
            .filter(alternative -> alternative.kind() == Kind.PASS_THROUGH)
            .map(alternative -> production("", alternative))
            .collect(Collectors.joining());
    if (!type.levels().isEmpty()) {
      annotations +=
          type.levels().stream()
              .map(Batch::quote)
              .collect(Collectors.joining(", ", "@Precedence({", "}) "));
    }
    String parent =
        model.nonterminals().values().stream()
            .filter(
                other ->
                    other.alternatives().stream()
                        .anyMatch(
                            each -> each.kind() == Kind.SUBTYPE && each.name().equals(type.name())))
            .map(other -> " extends " + other.name())
            .collect(Collectors.joining());
    return annotations + "sealed interface " + type.name() + parent + " {}\n";
  }

  private static String declaration(Nonterminal owner, Alternative alternative) {
    String name = alternative.name();
    String parameters =
        alternative.components().stream()
            .map(ModelSource::parameter)
            .collect(Collectors.joining(", "));
    String call = "CALLS.add(\"" + name + "\");";
    boolean inType = owner.form() == Form.INTERFACE;
    String annotation =
        alternative.kind() == Kind.TOKEN
            ? "@Token(" + Batch.quote(Word.COLOUR.pattern().pattern()) + ") "
            : production(inType ? "" : owner.name() + " = ", alternative);
    return switch (alternative.kind()) {
      case RECORD, TOKEN ->
          "%srecord %s(%s)%s { public %2$s { %s } }\n"
              .formatted(
                  annotation, name, parameters, inType ? " implements " + owner.name() : "", call);
      case METHOD ->
          "%sstatic %s %s(%s) { %s return (\"%3$s\"%s).hashCode(); }\n"
              .formatted(
                  annotation,
                  owner.javaType(),
                  name,
                  parameters,
                  call,
                  alternative.components().stream()
                      .map(component -> " + " + component.name())
                      .collect(Collectors.joining()));
      case CONSTANT, PASS_THROUGH, SUBTYPE -> "";
    };
  }

  private static String production(String rule, Alternative alternative) {
    return "@Production(" + Batch.quote(rule + alternative.body().notation()) + ") ";
  }

  private static String parameter(Component component) {
    String boxed =
        switch (component.element()) {
          case "int" -> "Integer";
          case "long" -> "Long";
          case "double" -> "Double";
          default -> component.element();
        };
    String type =
        switch (component.shape()) {
          case ONE, FLAG, SPAN -> component.element();
          case OPTIONAL -> "Optional<" + boxed + ">";
          case NULLABLE -> "@Nullable " + boxed;
          case LIST -> "List<" + boxed + ">";
        };
    return type + " " + component.name();
  }
}
