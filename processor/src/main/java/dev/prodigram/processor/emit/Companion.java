package dev.prodigram.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.prodigram.processor.declaration.Component;
import dev.prodigram.processor.declaration.Declarations.Header;
import dev.prodigram.processor.declaration.TreeDeclarations;
import dev.prodigram.processor.declaration.TreeDeclarations.RecordType;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/** A class that is generated beside a parser, while it is being put together. */
final class Companion {
  static final String TREE_PACKAGE = "dev.prodigram.runtime.tree";
  private static final ClassName SHAPES = ClassName.get(TREE_PACKAGE, "Shapes");

  /**
   * So many characters of source stay far below the JVM's limits on a method and on a class's
   * constants.
   */
  private static final int CHARACTERS_PER_CLASS = 30_000;

  final TypeNames names;

  private final Header header;
  private final ClassName name;
  private final TreeDeclarations trees;
  private final TypeSpec.Builder type;

  Companion(Header header, String suffix, String summary, TreeDeclarations trees) {
    this.names = new TypeNames(header.type().packageName());
    this.name = TopClass.name(header, suffix);
    this.header = header;
    this.trees = trees;
    this.type = TopClass.begin(header, name, summary);
    header.madeFrom().types().forEach(names::of);
    names.of(header.type());
    // Name every type once first, so that the class's own members can keep clear of them.
    for (RecordType record : trees.records()) {
      names.of(record.type());
      for (Component component : record.components()) {
        names.of(component.type());
        names.of(component.element());
      }
    }
  }

  Companion add(MethodSpec method) {
    type.addMethod(method);
    return this;
  }

  Companion add(FieldSpec field) {
    type.addField(field);
    return this;
  }

  /**
   * Adds the shapes of the records, which are made on first use, and returns the expression for
   * them.
   */
  CodeBlock shapes() {
    List<CodeBlock> statements = trees.records().stream().map(this::shape).toList();
    ClassName holder = name.nestedClass(names.free("Records"));
    type.addType(
        TopClass.nested(holder)
            .addModifiers(Modifier.FINAL)
            .addField(
                FieldSpec.builder(SHAPES, "all_", Modifier.STATIC, Modifier.FINAL)
                    .initializer("new $T()", SHAPES)
                    .build())
            .addStaticBlock(inParts("Records", SHAPES, "all_", statements))
            .build());
    return CodeBlock.of("$T.all_", holder);
  }

  /**
   * Spreads statements that fill in the variable over nested classes, and returns the calls that
   * run them.
   */
  CodeBlock inParts(String prefix, TypeName target, String variable, List<CodeBlock> statements) {
    CodeBlock.Builder calls = CodeBlock.builder();
    for (int next = 0, part = 1; next < statements.size(); part++) {
      MethodSpec.Builder method =
          MethodSpec.methodBuilder("addTo")
              .addModifiers(Modifier.STATIC)
              .addParameter(target, variable);
      for (int size = 0; next < statements.size() && size < CHARACTERS_PER_CLASS; next++) {
        method.addCode(statements.get(next));
        size += statements.get(next).toString().length();
      }
      ClassName partName = name.nestedClass(names.free(prefix + part));
      type.addType(
          TopClass.nested(partName).addModifiers(Modifier.FINAL).addMethod(method.build()).build());
      calls.addStatement("$T.addTo($N)", partName, variable);
    }
    return calls.build();
  }

  /** The array of a record's components, where the record is {@code node_}. */
  static CodeBlock componentsOf(List<Component> components) {
    return CodeBlock.of(
        "new $T[] {$L}",
        Object.class,
        CodeBlock.join(
            components.stream()
                .map(component -> CodeBlock.of("node_.$N()", component.name()))
                .toList(),
            ", "));
  }

  private CodeBlock shape(RecordType record) {
    List<Component> components = record.components();
    return CodeBlock.of(
        "all_.add($1T.class, $2S,\n    node_ -> $3L,\n    parts_ -> new $1T($4L)$5L);\n",
        names.of(record.type()),
        components.stream()
            .map(
                component ->
                    component.name() + (component.shape() == Component.Shape.NULLABLE ? "?" : ""))
            .collect(Collectors.joining(" ")),
        componentsOf(components),
        CodeBlock.join(
            IntStream.range(0, components.size())
                .mapToObj(
                    i -> CodeBlock.of("($T) parts_[$L]", names.of(components.get(i).type()), i))
                .toList(),
            ", "),
        CodeBlock.join(
            components.stream()
                .map(component -> CodeBlock.of(", $T.class", names.of(component.element()).box()))
                .toList(),
            ""));
  }

  GeneratedSource source() {
    return TopClass.source(header, name, type, names);
  }
}
