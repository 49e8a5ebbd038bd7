package dev.prodigram.processor.emit;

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
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes the methods that users call, which are the same for a parser and for a stub. */
final class Facade {
  /** A kind of input, and the words for it. */
  private record Input(TypeName type, String name, String words, boolean isRead) {}

  private static final List<Input> INPUTS =
      List.of(
          new Input(ClassName.get(CharSequence.class), "text", "the whole text", false),
          new Input(
              ClassName.get(Path.class),
              "file",
              "the whole file (UTF-8, or UTF-16 or UTF-32 by its byte-order mark)",
              true),
          new Input(
              ClassName.get(Reader.class),
              "reader",
              "all that the reader gives (and leaves it open)",
              true),
          new Input(TypeNames.SOURCE, "source", "the whole source", false));

  private final Header header;
  private final TypeNames names;
  private final TypeName result;

  Facade(Header header, TypeNames names, JavaType result) {
    this.header = header;
    this.names = names;
    names.of(header.type());
    this.result = names.of(result);
  }

  static ClassName nameOf(Header header) {
    return TopClass.name(header, "Parser");
  }

  TypeName parserType() {
    return ParameterizedTypeName.get(TypeNames.PARSER, result.box());
  }

  /** The class, given the body of its {@code parser} method. */
  TypeSpec.Builder type(CodeBlock parser) {
    return TopClass.begin(header, nameOf(header), "Parses")
        .addMethods(INPUTS.stream().map(this::parse).toList())
        .addMethods(INPUTS.stream().map(this::recover).toList())
        .addMethod(
            withInstance(
                    method(
                        "parser",
                        "The parser with its default options. It is immutable and thread-safe.\n\n"))
                .addJavadoc("@return the parser\n")
                .returns(parserType())
                .addCode(parser)
                .build());
  }

  private MethodSpec parse(Input input) {
    return forward(
        "parse",
        input,
        ".",
        result,
        CodeBlock.of(
            "@return the input's value\n@throws $T if the input has no value\n",
            TypeNames.PARSE_EXCEPTION));
  }

  private MethodSpec recover(Input input) {
    return forward(
        "recover",
        input,
        ", going on past every error.",
        ParameterizedTypeName.get(TypeNames.RECOVERY, result.box()),
        CodeBlock.of("@return the errors, and the value of the mended input\n"));
  }

  /** A method that calls the parser's one of the same name. */
  private MethodSpec forward(
      String name, Input input, String ending, TypeName returned, CodeBlock outcome) {
    MethodSpec.Builder method =
        withInstance(
                method(
                        name,
                        "Parses "
                            + input.words()
                            + ending
                            + "\n\n@param "
                            + input.name()
                            + " the input\n")
                    .addParameter(input.type(), input.name()))
            .addJavadoc(outcome)
            .returns(returned)
            .addStatement(
                "return parser($L).$N($N)",
                header.hasInstance() ? Calls.INSTANCE : "",
                name,
                input.name());
    if (input.isRead()) {
      method
          .addJavadoc("@throws $T if the input cannot be read\n", IOException.class)
          .addException(IOException.class);
    }
    return method.build();
  }

  private static MethodSpec.Builder method(String name, String javadoc) {
    return MethodSpec.methodBuilder(name)
        .addJavadoc(javadoc)
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC);
  }

  private MethodSpec.Builder withInstance(MethodSpec.Builder method) {
    return TopClass.withInstance(method, header, names);
  }
}
