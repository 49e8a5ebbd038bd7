package dev.prodigram.processor.reader;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/**
 * What the class files of a top-level type lose: the order of its members, the names of parameters,
 * and which parameters and components are nullable.
 *
 * <p>The notes on {@code Expr} are the constants of a generated interface {@code Expr_Prodigram}.
 * Build tools watch constants, so a change to the notes regenerates a parser that mentions them.
 * They have a line for each member, in the order written: its key, then its parameters or
 * components, with {@code ?} after each nullable one.
 *
 * <pre>
 * Expr.If condition then otherwise?
 * Expr#of(int,int) minuend subtrahend
 * Expr.Op#ADD
 * </pre>
 *
 * Users' jars hold this format. Another format must give its constants another prefix.
 */
public final class Notes {
  /** A parameter or a record's component. */
  record Variable(String name, boolean isNullable) {}

  private record Line(int position, List<Variable> variables) {}

  /** Eclipse takes a name with a dollar sign for that of a nested type. */
  private static final String SUFFIX = "_Prodigram";

  private static final String PREFIX = "NOTES_";

  /** A constant holds 65,535 bytes, and a character takes up to three. */
  private static final int CHARACTERS_PER_CONSTANT = 20_000;

  private final Map<String, Line> lines = new HashMap<>();

  /** Reads the generated interface. */
  Notes(TypeElement holder) {
    String text =
        ElementFilter.fieldsIn(holder.getEnclosedElements()).stream()
            .filter(field -> field.getSimpleName().toString().startsWith(PREFIX))
            .sorted(Comparator.comparing(field -> field.getSimpleName().toString()))
            .map(field -> String.valueOf(field.getConstantValue()))
            .collect(Collectors.joining());
    for (String line : text.lines().toList()) {
      List<String> words = List.of(line.split(" ", -1));
      List<Variable> variables =
          words.stream()
              .skip(1)
              .map(word -> new Variable(word.replace("?", ""), word.endsWith("?")))
              .toList();
      lines.putIfAbsent(words.get(0), new Line(lines.size(), variables));
    }
  }

  /** The qualified name of the interface that holds the notes on a top-level type. */
  public static String classNameFor(TypeElement type) {
    return type.getQualifiedName() + SUFFIX;
  }

  /** Whether one of Prodigram's annotations stands on the element or anywhere in it. */
  public static boolean areNeededFor(Element element) {
    return Annotation.isOn(element)
        || (element instanceof TypeElement
            && element.getEnclosedElements().stream().anyMatch(Notes::areNeededFor));
  }

  /** The source of the interface, for a top-level type that was read from source. */
  public static String sourceFor(TypeElement type) {
    String text = linesOf(type).collect(Collectors.joining("\n"));
    String packageName = Nesting.packageOf(type);
    List<String> source = new ArrayList<>();
    if (!packageName.isEmpty()) {
      source.add("package " + packageName + ";\n");
    }
    // A type of the user's may be called String, or java.
    source.add("import java.lang.String;\nimport java.lang.SuppressWarnings;\n");
    source.add(
        "/**\n * Prodigram generates this class. It holds what a grammar needs and class files do not keep.\n *\n * @hidden\n */");
    source.add("@SuppressWarnings(\"all\")");
    source.add(
        (Nesting.isPublic(type) ? "public interface " : "interface ")
            + type.getSimpleName()
            + SUFFIX
            + " {");
    for (int n = 0; n * CHARACTERS_PER_CONSTANT < text.length(); n++) {
      int start = n * CHARACTERS_PER_CONSTANT;
      String part = text.substring(start, Math.min(text.length(), start + CHARACTERS_PER_CONSTANT));
      source.add("  String " + PREFIX + String.valueOf(10_000 + n).substring(1) + " =");
      source.add("      \"" + part.replace("\n", "\\n\"\n          + \"") + "\";");
    }
    source.add("}\n");
    return ascii(String.join("\n", source));
  }

  /** Members that no grammar reads have no line, and come last. */
  int positionOf(Element member) {
    Line line = isNoted(member) ? lines.get(keyOf(member)) : null;
    return line == null ? Integer.MAX_VALUE : line.position();
  }

  /** What was noted of a parameter or a record's component. */
  Optional<Variable> of(Element variable) {
    Element owner = Nesting.parentOf(variable);
    List<? extends Element> variables = variablesOf(owner);
    int index =
        variables.stream()
            .map(each -> each.getSimpleName().toString())
            .toList()
            .indexOf(variable.getSimpleName().toString());
    return Optional.ofNullable(lines.get(keyOf(owner)))
        .filter(line -> index >= 0 && line.variables().size() == variables.size())
        .map(line -> line.variables().get(index));
  }

  private static Stream<String> linesOf(Element element) {
    String line =
        keyOf(element)
            + variablesOf(element).stream()
                .map(each -> " " + each.getSimpleName() + (Nullness.isNullable(each) ? "?" : ""))
                .collect(Collectors.joining());
    List<? extends Element> members =
        element instanceof TypeElement ? element.getEnclosedElements() : List.of();
    return Stream.concat(
        Stream.of(line), members.stream().filter(Notes::isNoted).flatMap(Notes::linesOf));
  }

  private static boolean isNoted(Element member) {
    return switch (member.getKind()) {
      case ENUM_CONSTANT -> true;
      case FIELD, METHOD -> Annotation.isOn(member) && !Nesting.standsForComponent(member);
      default -> member instanceof TypeElement;
    };
  }

  static List<? extends Element> variablesOf(Element element) {
    if (element instanceof ExecutableElement method) {
      return method.getParameters();
    }
    return element instanceof TypeElement type && type.getKind() == ElementKind.RECORD
        ? type.getRecordComponents()
        : List.of();
  }

  private static String keyOf(Element element) {
    if (element instanceof TypeElement) {
      return element.getEnclosingElement() instanceof TypeElement outer
          ? keyOf(outer) + "." + element.getSimpleName()
          : element.getSimpleName().toString();
    }
    String prefix = keyOf(Nesting.parentOf(element)) + "#";
    if (!(element instanceof ExecutableElement method)) {
      return prefix + element.getSimpleName();
    }
    // A type that another processor has yet to generate has only its simple name.
    String simple = signature(method, false);
    long namesakes =
        ElementFilter.methodsIn(Nesting.parentOf(method).getEnclosedElements()).stream()
            .filter(other -> other.getSimpleName().contentEquals(method.getSimpleName()))
            .filter(other -> signature(other, false).equals(simple))
            .count();
    return prefix + (namesakes > 1 ? signature(method, true) : simple);
  }

  private static String signature(ExecutableElement method, boolean isQualified) {
    return method.getParameters().stream()
        .map(VariableElement::asType)
        .map(type -> nameOf(type, isQualified))
        .collect(Collectors.joining(",", method.getSimpleName() + "(", ")"));
  }

  private static String nameOf(TypeMirror type, boolean isQualified) {
    if (type.getKind().isPrimitive()) {
      return type.getKind().name().toLowerCase(Locale.ROOT);
    }
    return switch (type.getKind()) {
      case ARRAY -> nameOf(((ArrayType) type).getComponentType(), isQualified) + "[]";
      case DECLARED, ERROR -> {
        Element element = ((DeclaredType) type).asElement();
        String name =
            isQualified && element instanceof TypeElement named
                ? named.getQualifiedName().toString()
                : element.getSimpleName().toString().replaceAll(".*\\.", "");
        yield name.replaceAll("[\\s\"\\\\]", "");
      }
      default -> "_";
    };
  }

  private static String ascii(String text) {
    return text.chars()
        .mapToObj(c -> c < 128 ? Character.toString(c) : "\\u%04x".formatted(c))
        .collect(Collectors.joining());
  }
}
