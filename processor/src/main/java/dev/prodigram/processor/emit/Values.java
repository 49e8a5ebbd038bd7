package dev.prodigram.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.prodigram.processor.declaration.JavaType;
import dev.prodigram.processor.grammar.Action;
import java.util.Optional;

/** Writes the expressions that fetch one value for a component. */
final class Values {
  /**
   * Where a symbol lies: expressions for its token, its object and, if it is kept unboxed, its
   * primitive.
   */
  record Place(CodeBlock token, CodeBlock object, Optional<CodeBlock> primitive) {
    static Place inSlot(CodeBlock slot, Optional<JavaType.Kind> kind) {
      return new Place(
          CodeBlock.of("token($L)", slot),
          CodeBlock.of("value($L)", slot),
          kind.map(each -> fromBits(each, CodeBlock.of("bits($L)", slot))));
    }

    static Place inItem(String item) {
      return new Place(
          CodeBlock.of("itemToken($N)", item),
          CodeBlock.of("itemValue($N)", item),
          Optional.empty());
    }
  }

  private final TypeNames names;

  Values(TypeNames names) {
    this.names = names;
  }

  /**
   * The value with exactly the given type, so that a call picks the annotated one of any overloads.
   */
  CodeBlock of(Action.Value value, Place place, JavaType type) {
    if (value instanceof Action.Present) {
      return CodeBlock.of("true");
    }
    if (value instanceof Action.Constant inlined) {
      CodeBlock constant =
          CodeBlock.of("$T.$N", names.of(inlined.constant().type()), inlined.constant().name());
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
              place.token(),
              text.trim().before(),
              text.trim().after());
      return isPrimitive(type) || type.equals(JavaType.Named.STRING)
          ? converted
          : cast(type, converted);
    }
    if (place.primitive().isPresent()) {
      return isPrimitive(type) ? place.primitive().get() : cast(type, place.primitive().get());
    }
    return type.equals(JavaType.Named.OBJECT) ? place.object() : cast(type, place.object());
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

  private static CodeBlock fromBits(JavaType.Kind kind, CodeBlock bits) {
    return switch (kind) {
      case BOOLEAN -> CodeBlock.of("($L != 0)", bits);
      case LONG -> bits;
      case FLOAT -> CodeBlock.of("$T.intBitsToFloat((int) $L)", Float.class, bits);
      case DOUBLE -> CodeBlock.of("$T.longBitsToDouble($L)", Double.class, bits);
      default -> CodeBlock.of("($T) $L", TypeNames.of(kind), bits);
    };
  }

  /** The statement that puts a value in a slot. */
  static CodeBlock store(String slot, CodeBlock value, Optional<JavaType.Kind> kind) {
    if (kind.isEmpty()) {
      return CodeBlock.of("setValue($L, $L)", slot, value);
    }
    return switch (kind.get()) {
      case BOOLEAN -> CodeBlock.of("setBits($L, $L ? 1 : 0)", slot, value);
      case FLOAT -> CodeBlock.of("setBits($L, $T.floatToRawIntBits($L))", slot, Float.class, value);
      case DOUBLE ->
          CodeBlock.of("setBits($L, $T.doubleToRawLongBits($L))", slot, Double.class, value);
      default -> CodeBlock.of("setBits($L, $L)", slot, value);
    };
  }
}
