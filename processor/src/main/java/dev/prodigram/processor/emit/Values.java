package dev.prodigram.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.prodigram.processor.declaration.JavaType;
import dev.prodigram.processor.grammar.Action;
import java.util.Optional;

/** Writes the expressions that fetch one value for a component. */
final class Values {
  private final TypeNames names;
  private final StaticMembers statics;

  Values(TypeNames names, StaticMembers statics) {
    this.names = names;
    this.statics = statics;
  }

  /**
   * The value with exactly the given type, so that a call picks the annotated one of any overloads.
   *
   * @param kind the primitive type in which the operand is kept, if it is
   */
  CodeBlock of(Action.Value value, Operand operand, Optional<JavaType.Kind> kind, JavaType type) {
    if (value instanceof Action.Present) {
      return isPrimitive(type) ? CodeBlock.of("true") : cast(type, CodeBlock.of("true"));
    }
    if (value instanceof Action.Constant inlined) {
      CodeBlock constant = statics.constant(inlined.constant());
      return type.equals(inlined.constant().type()) ? constant : cast(type, constant);
    }
    if (value instanceof Action.Text text) {
      String conversion =
          type instanceof JavaType.Primitive primitive
              ? capitalized(primitive.kind().keyword())
              : type.toString().startsWith("Big") ? type.toString() : "Text";
      CodeBlock converted =
          CodeBlock.of(
              "to$L($L, $L, $L)",
              conversion,
              operand.token(),
              text.trim().before(),
              text.trim().after());
      return isPrimitive(type) || type.equals(JavaType.Named.STRING)
          ? converted
          : cast(type, converted);
    }
    if (kind.isPresent()) {
      CodeBlock primitive = fromBits(kind.get(), operand.bits());
      return isPrimitive(type) ? primitive : cast(type, primitive);
    }
    return type.equals(JavaType.Named.OBJECT) ? operand.object() : cast(type, operand.object());
  }

  private CodeBlock cast(JavaType type, CodeBlock value) {
    return CodeBlock.of("($T) $L", names.of(type), value);
  }

  private static boolean isPrimitive(JavaType type) {
    return type instanceof JavaType.Primitive primitive && !primitive.boxed();
  }

  static String capitalized(String name) {
    int first = name.codePointAt(0);
    return Character.toString(Character.toUpperCase(first))
        + name.substring(Character.charCount(first));
  }

  static CodeBlock fromBits(JavaType.Kind kind, CodeBlock bits) {
    return switch (kind) {
      case BOOLEAN -> CodeBlock.of("($L != 0)", bits);
      case LONG -> bits;
      case FLOAT -> CodeBlock.of("$T.intBitsToFloat((int) $L)", Float.class, bits);
      case DOUBLE -> CodeBlock.of("$T.longBitsToDouble($L)", Double.class, bits);
      default -> CodeBlock.of("($T) $L", TypeNames.of(kind), bits);
    };
  }

  static CodeBlock toBits(JavaType.Kind kind, CodeBlock value) {
    return switch (kind) {
      case BOOLEAN -> CodeBlock.of("$L ? 1 : 0", value);
      case FLOAT -> CodeBlock.of("$T.floatToRawIntBits($L)", Float.class, value);
      case DOUBLE -> CodeBlock.of("$T.doubleToRawLongBits($L)", Double.class, value);
      default -> value;
    };
  }
}
