package dev.prodigram.processor.emit;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.prodigram.processor.declaration.Declarations.Header;
import java.util.HexFormat;
import java.util.List;
import javax.lang.model.element.Modifier;

/** What the generated classes have in common. */
final class TopClass {
  private static final List<String> WARNINGS =
      List.of(
          "all",
          "auxiliaryclass",
          "cast",
          "deprecation",
          "exports",
          "rawtypes",
          "removal",
          "serial",
          "unchecked");

  private static final ClassName GENERATED = TypeNames.runtime("GeneratedCode");

  private static final int LINE = 1_000;

  /** Keeps each constant below the JVM's 65,535 bytes. */
  private static final int PIECE = 60 * LINE;

  private TopClass() {}

  static ClassName name(Header header, String suffix) {
    return ClassName.get(header.type().packageName(), header.type().simpleName() + suffix);
  }

  /**
   * An empty class of static members, as public as the grammar. The summary ends before "the
   * grammar".
   */
  static TypeSpec.Builder begin(Header header, ClassName name, String summary) {
    AnnotationSpec.Builder quiet = AnnotationSpec.builder(SuppressWarnings.class);
    WARNINGS.forEach(warning -> quiet.addMember("value", "$S", warning));
    TypeSpec.Builder type =
        TypeSpec.classBuilder(name)
            .addJavadoc(
                "$L the grammar {@code $L}. Prodigram generates this class from the grammar's annotations.\n",
                summary,
                header.type().simpleName())
            .addAnnotation(GENERATED)
            .addAnnotation(quiet.build())
            .addModifiers(Modifier.FINAL)
            .addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build());
    return header.isPublic() ? type.addModifiers(Modifier.PUBLIC) : type;
  }

  /** A coverage tool reads each class file alone, so a nested class is marked too. */
  static TypeSpec.Builder nested(ClassName name) {
    return TypeSpec.classBuilder(name)
        .addAnnotation(GENERATED)
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC);
  }

  /** Adds a last parameter for the grammar's instance, if it needs one. */
  static MethodSpec.Builder withInstance(
      MethodSpec.Builder method, Header header, TypeNames names) {
    return header.hasInstance()
        ? method
            .addParameter(names.of(header.type()), Calls.INSTANCE)
            .addJavadoc("@param $L the instance whose methods build the values\n", Calls.INSTANCE)
        : method;
  }

  /** The body of a broken grammar's methods. */
  static CodeBlock failure(Header header) {
    return CodeBlock.of(
        "throw new $T($S);\n",
        IllegalStateException.class,
        "The grammar " + header.type().simpleName() + " has compile errors.");
  }

  /** Packed numbers as further arguments of a call, each after a comma. */
  static CodeBlock pieces(String packed) {
    CodeBlock.Builder pieces = CodeBlock.builder();
    for (int at = 0; at < packed.length(); at += LINE) {
      // No packed character needs an escape, and JavaPoet is slow to find that out.
      pieces.add(
          at % PIECE == 0 ? ",\n\"$L\"" : "\n+ \"$L\"",
          packed.substring(at, Math.min(packed.length(), at + LINE)));
    }
    return pieces.build();
  }

  static GeneratedSource source(
      Header header, ClassName name, TypeSpec.Builder type, TypeNames names) {
    type.addMethod(Freshness.madeFrom(header.madeFrom(), names));
    type.alwaysQualify(names.unimportable().toArray(String[]::new));
    String text = JavaFile.builder(name.packageName(), type.build()).build().toString();
    return new GeneratedSource(
        name.canonicalName(), ascii(text), FullNames.in(text, names.strangers()));
  }

  /** Java reads a Unicode escape anywhere: in a name, a literal or a comment. */
  private static String ascii(String text) {
    StringBuilder out = new StringBuilder(text.length());
    int copied = 0;
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) > '~') {
        out.append(text, copied, at)
            .append("\\u")
            .append(HexFormat.of().toHexDigits(text.charAt(at)));
        copied = at + 1;
      }
    }
    return copied == 0 ? text : out.append(text, copied, text.length()).toString();
  }
}
