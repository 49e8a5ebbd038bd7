package dev.prodigram.processor.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.prodigram.processor.declaration.JavaType;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Names types in generated source, and remembers which of the user's it named. */
final class TypeNames {
  static final ClassName MACHINE = runtime("Machine");
  static final ClassName TABLES = runtime("Tables");
  static final ClassName PARSER = runtime("Parser");
  static final ClassName RECOVERY = runtime("Recovery");
  static final ClassName SOURCE = runtime("Source");
  static final ClassName CURSOR = runtime("Cursor");
  static final ClassName PARSE_EXCEPTION = runtime("ParseException");

  private final String packageName;

  /** The top-level types of the parser's own package that it mentions. */
  private final Set<String> neighbours = new TreeSet<>();

  /** The first identifiers of the other packages that it mentions. */
  private final Set<String> roots = new TreeSet<>(List.of("java", "dev"));

  /** The top-level types of those packages. */
  private final Set<ClassName> strangers = new TreeSet<>();

  private final Set<String> beginnings = new HashSet<>();

  /** JavaPoet checks each name that it makes, at some cost. */
  private final Map<List<Object>, ClassName> classes = new HashMap<>();

  TypeNames(String packageName) {
    this.packageName = packageName;
  }

  static ClassName runtime(String simpleName) {
    return ClassName.get("dev.prodigram.runtime", simpleName);
  }

  /** The simple names that no import and no nested class may have, since it would hide them. */
  List<String> unimportable() {
    return Stream.concat(neighbours.stream(), roots.stream()).toList();
  }

  Set<ClassName> strangers() {
    return strangers;
  }

  /** The identifiers that the type's name may begin with, as it is imported or written in full. */
  List<String> beginningsOf(JavaType.Named type) {
    return type.packageName().equals(packageName)
        ? List.of(type.names().get(0))
        : List.of(type.names().get(0), rootOf(type.packageName()));
  }

  private static String rootOf(String qualifiedName) {
    int dot = qualifiedName.indexOf('.');
    return dot < 0 ? qualifiedName : qualifiedName.substring(0, dot);
  }

  /** Whether one of the types named so far may begin with this identifier. */
  boolean isTaken(String name) {
    return beginnings.contains(name);
  }

  /** A name for a variable or a nested class that hides none of the types named so far. */
  String free(String wanted) {
    return isTaken(wanted) ? free(wanted + "_") : wanted;
  }

  TypeName of(JavaType type) {
    if (type instanceof JavaType.Primitive primitive) {
      return primitive.boxed() ? of(primitive.kind()).box() : of(primitive.kind());
    }
    if (type instanceof JavaType.Array array) {
      return ArrayTypeName.of(of(array.element()));
    }
    if (type instanceof JavaType.Wildcard wildcard) {
      return wildcard.lower()
          ? WildcardTypeName.supertypeOf(of(wildcard.bound()))
          : WildcardTypeName.subtypeOf(of(wildcard.bound()));
    }
    JavaType.Named named = (JavaType.Named) type;
    ClassName raw =
        classes.computeIfAbsent(List.of(named.packageName(), named.names()), key -> note(named));
    return named.arguments().isEmpty()
        ? raw
        : ParameterizedTypeName.get(
            raw, named.arguments().stream().map(this::of).toArray(TypeName[]::new));
  }

  private ClassName note(JavaType.Named type) {
    ClassName name =
        ClassName.get(
            type.packageName(),
            type.names().get(0),
            type.names().stream().skip(1).toArray(String[]::new));
    beginnings.addAll(beginningsOf(type));
    if (type.packageName().equals(packageName)) {
      neighbours.add(type.names().get(0));
    } else {
      roots.add(rootOf(type.packageName()));
      strangers.add(name.topLevelClassName());
    }
    return name;
  }

  static TypeName of(JavaType.Kind kind) {
    return switch (kind) {
      case BOOLEAN -> TypeName.BOOLEAN;
      case BYTE -> TypeName.BYTE;
      case SHORT -> TypeName.SHORT;
      case CHAR -> TypeName.CHAR;
      case INT -> TypeName.INT;
      case LONG -> TypeName.LONG;
      case FLOAT -> TypeName.FLOAT;
      case DOUBLE -> TypeName.DOUBLE;
    };
  }
}
