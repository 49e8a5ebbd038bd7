package dev.prodigram.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.prodigram.processor.declaration.Declarations.Header;
import dev.prodigram.processor.declaration.JavaType;
import dev.prodigram.processor.declaration.TreeDeclarations;
import dev.prodigram.processor.printing.PrintPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javax.lang.model.element.Modifier;

/**
 * Puts a printer's class together: the methods that users call, the packed rules, and the code that
 * takes values apart.
 */
final class PrinterEmitter {
  private static final int FORMAT = 1;

  private static final ClassName PRINTER = TypeNames.runtime("Printer");
  private static final TypeName INVERSES =
      ParameterizedTypeName.get(
          ClassName.get(List.class),
          ParameterizedTypeName.get(Function.class, Object.class, Object[].class));

  private final Header header;
  private final Companion printer;
  private final TypeName result;

  PrinterEmitter(Header header, JavaType result, TreeDeclarations trees) {
    this.header = header;
    this.printer = new Companion(header, "Printer", "Prints the values of", trees);
    this.result = printer.names.of(result);
  }

  /** With no plan, the methods throw. */
  GeneratedSource emit(Optional<PrintPlan> plan) {
    MethodSpec.Builder print =
        method(
                "print",
                result,
                "value",
                "Prints a value with just the parentheses that it needs.\n\n@param value the value\n")
            .addJavadoc(
                "@return a text that parses to the value\n@throws $T if no text does\n",
                IllegalArgumentException.class)
            .returns(String.class);
    MethodSpec.Builder edit =
        method(
                "edit",
                TypeNames.SOURCE,
                "source",
                "Parses a source, so that its nodes can be replaced one by one.\n\n@param source the input\n")
            .addJavadoc(
                "@return the input with its tree\n@throws $T if the input has no value\n",
                TypeNames.PARSE_EXCEPTION)
            .returns(ParameterizedTypeName.get(TypeNames.runtime("Document"), result.box()));
    if (plan.isEmpty()) {
      print.addCode(TopClass.failure(header));
      edit.addCode(TopClass.failure(header));
    } else {
      Undoings undoings = new Undoings(printer.names, plan.get().undoings());
      String field = printer.names.free("printer_");
      printer
          .add(
              FieldSpec.builder(PRINTER, field, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                  .initializer("unpack()")
                  .build())
          .add(unpack(plan.get(), undoings));
      CodeBlock parser =
          CodeBlock.of(
              "$T.parser($L)", Facade.nameOf(header), header.hasInstance() ? Calls.INSTANCE : "");
      print.addStatement("return $N.print($L, value)", field, parser);
      edit.addStatement("return $N.edit($L, $L, source)", field, parser, printer.shapes());
    }
    return printer.add(print.build()).add(edit.build()).source();
  }

  private MethodSpec.Builder method(String name, TypeName type, String parameter, String javadoc) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name)
            .addJavadoc(javadoc)
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
            .addParameter(type, parameter);
    return TopClass.withInstance(method, header, printer.names);
  }

  private MethodSpec unpack(PrintPlan plan, Undoings undoings) {
    return MethodSpec.methodBuilder("unpack")
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
        .returns(PRINTER)
        .addStatement("$T $N = new $T<>()", INVERSES, undoings.all, ArrayList.class)
        .addCode(printer.inParts("Inverses", INVERSES, undoings.all, undoings.statements()))
        .addStatement(
            "return new $T($L, $N$L)",
            PRINTER,
            FORMAT,
            undoings.all,
            TopClass.pieces(FormEncoder.encode(plan)))
        .build();
  }
}
