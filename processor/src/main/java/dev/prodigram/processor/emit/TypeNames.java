package dev.prodigram.processor.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.prodigram.processor.declaration.JavaType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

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
  private final Set<String> neighbours = new TreeSet<>();

  /** JavaPoet checks each name that it makes, at some cost. */
  private final Map<List<Object>, ClassName> classes = new HashMap<>();

  TypeNames(String packageName) {
    this.packageName = packageName;
  }

  static ClassName runtime(String simpleName) {
    return ClassName.get("dev.prodigram.runtime", simpleName);
  }

  /**
   * The top-level types of the parser's own package that it mentions. An import must not hide one.
   */
  Set<String> neighbours() {
    return neighbours;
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
    if (named.packageName().equals(packageName)) {
      neighbours.add(named.names().get(0));
    }
    ClassName raw =
        classes.computeIfAbsent(
            List.of(named.packageName(), named.names()),
            key ->
                ClassName.get(
                    named.packageName(),
                    named.names().get(0),
                    named.names().stream().skip(1).toArray(String[]::new)));
    return named.arguments().isEmpty()
        ? raw
        : ParameterizedTypeName.get(
            raw, named.arguments().stream().map(this::of).toArray(TypeName[]::new));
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
