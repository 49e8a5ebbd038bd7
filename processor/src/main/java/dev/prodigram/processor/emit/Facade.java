package dev.prodigram.processor.emit;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.prodigram.processor.declaration.Declarations.Header;
import dev.prodigram.processor.declaration.JavaType;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes the methods that users call, which are the same for a parser and for a stub. */
final class Facade {
  private final Header header;
  private final TypeName grammar;
  private final TypeName result;

  Facade(Header header, TypeNames names, JavaType result) {
    this.header = header;
    this.grammar = names.of(header.type());
    this.result = names.of(result);
  }

  static ClassName nameOf(Header header) {
    return ClassName.get(header.type().packageName(), header.type().simpleName() + "Parser");
  }

  TypeName parserType() {
    return ParameterizedTypeName.get(TypeNames.PARSER, result.box());
  }

  /** The class, given the body of its {@code parser} method. */
  TypeSpec.Builder type(CodeBlock parser) {
    AnnotationSpec.Builder quiet = AnnotationSpec.builder(SuppressWarnings.class);
    Stream.of(
            "all",
            "auxiliaryclass",
            "cast",
            "deprecation",
            "exports",
            "rawtypes",
            "removal",
            "unchecked")
        .forEach(name -> quiet.addMember("value", "$S", name));
    TypeSpec.Builder type =
        TypeSpec.classBuilder(nameOf(header))
            .addJavadoc(
                "Parses the grammar {@code $L}. Prodigram generates this class from the grammar's annotations.\n",
                header.type().simpleName())
            .addAnnotation(quiet.build())
            .addModifiers(Modifier.FINAL)
            .addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build())
            .addMethod(
                parse(ClassName.get(CharSequence.class), "text", "Parses the whole text.", false))
            .addMethod(
                parse(
                    ClassName.get(Path.class),
                    "file",
                    "Parses the whole file: UTF-8, or UTF-16 or UTF-32 by its byte-order mark.",
                    true))
            .addMethod(
                parse(
                    ClassName.get(Reader.class),
                    "reader",
                    "Parses all that the reader gives, and leaves it open.",
                    true))
            .addMethod(parse(TypeNames.SOURCE, "source", "Parses the whole source.", false))
            .addMethod(
                withInstance(
                        method(
                            "parser",
                            "The parser with its default options. It is immutable and thread-safe.\n\n"))
                    .addJavadoc("@return the parser\n")
                    .returns(parserType())
                    .addCode(parser)
                    .build());
    return header.isPublic() ? type.addModifiers(Modifier.PUBLIC) : type;
  }

  private MethodSpec parse(TypeName input, String name, String summary, boolean reads) {
    MethodSpec.Builder method =
        withInstance(
                method("parse", summary + "\n\n@param " + name + " the input\n")
                    .addParameter(input, name))
            .addJavadoc(
                "@return the input's value\n@throws $T if the input has no value\n",
                TypeNames.PARSE_EXCEPTION)
            .returns(result)
            .addStatement(
                "return parser($L).parse($N)", header.hasInstance() ? Calls.INSTANCE : "", name);
    return (reads
            ? method
                .addJavadoc("@throws $T if the input cannot be read\n", IOException.class)
                .addException(IOException.class)
            : method)
        .build();
  }

  private static MethodSpec.Builder method(String name, String javadoc) {
    return MethodSpec.methodBuilder(name)
        .addJavadoc(javadoc)
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC);
  }

  private MethodSpec.Builder withInstance(MethodSpec.Builder method) {
    return header.hasInstance()
        ? method
            .addParameter(grammar, Calls.INSTANCE)
            .addJavadoc("@param $L the instance whose methods build the values\n", Calls.INSTANCE)
        : method;
  }
}
