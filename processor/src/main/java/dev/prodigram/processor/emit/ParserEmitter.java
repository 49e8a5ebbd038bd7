package dev.prodigram.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeSpec;
import dev.prodigram.processor.declaration.Declarations.Header;
import dev.prodigram.processor.declaration.Target;
import dev.prodigram.processor.grammar.Action;
import java.util.Objects;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/**
 * Puts a parser's class together: the facade, the packed tables, and the machine that builds
 * values.
 */
public final class ParserEmitter {

  private final Header header;
  private final Blueprint blueprint;
  private final TypeNames names;
  private final NameAllocator members = new NameAllocator();

  private ParserEmitter(Header header, Blueprint blueprint) {
    this.header = header;
    this.blueprint = blueprint;
    this.names = new TypeNames(header.type().packageName());
    // Name every type once first, so that the parser's own members can keep clear of them.
    header.madeFrom().types().forEach(names::of);
    names.of(header.type());
    names.of(blueprint.semantics().result());
    for (Action action :
        Stream.concat(
                blueprint.semantics().actions().stream(),
                blueprint.semantics().cursors().values().stream())
            .toList()) {
      if (action instanceof Action.Build build) {
        names.of(build.target() instanceof Target.Method method ? method.owner() : build.result());
        build.components().forEach(component -> names.of(component.type()));
        build.feeds().stream()
            .map(Action.Feed::value)
            .filter(Action.Constant.class::isInstance)
            .forEach(value -> names.of(((Action.Constant) value).constant().type()));
      }
    }
    names.unimportable().forEach(members::newName);
  }

  public static GeneratedSource parser(Header header, Blueprint blueprint) {
    return new ParserEmitter(header, blueprint).emit();
  }

  public static String classNameFor(Header header) {
    return Facade.nameOf(header).canonicalName();
  }

  /** A parser that throws, so that a broken grammar's callers still compile. */
  public static GeneratedSource stub(Header header) {
    TypeNames names = new TypeNames(header.type().packageName());
    Facade facade = new Facade(header, names, header.start().orElse(header.type()));
    return TopClass.source(
        header, Facade.nameOf(header), facade.type(TopClass.failure(header)), names);
  }

  private GeneratedSource emit() {
    Facade facade = new Facade(header, names, blueprint.semantics().result());
    ClassName machine = Facade.nameOf(header).nestedClass(members.newName("Run"));
    ClassName packed = machine.peerClass(members.newName("Packed"));
    TypeSpec.Builder type;
    if (header.hasInstance()) {
      type =
          facade.type(
              CodeBlock.of(
                  "$1T.requireNonNull($2L, $2S);\nreturn $3T.parser(new $4T($2L));\n",
                  Objects.class,
                  Calls.INSTANCE,
                  TypeNames.MACHINE,
                  machine));
    } else {
      FieldSpec parser =
          FieldSpec.builder(
                  facade.parserType(),
                  names.free("PARSER"),
                  Modifier.PRIVATE,
                  Modifier.STATIC,
                  Modifier.FINAL)
              .initializer("$T.parser(new $T())", TypeNames.MACHINE, machine)
              .build();
      type = facade.type(CodeBlock.of("return $N;\n", parser)).addField(parser);
    }
    new MachineClass(header, blueprint, names, members).addTo(type, machine, packed);
    Freshness.addChecks(type, Facade.nameOf(header), header.madeFrom(), names);
    return TopClass.source(header, Facade.nameOf(header), type.addType(packed(packed)), names);
  }

  /** A class of its own, so that the tables are unpacked only if a parse needs them. */
  private TypeSpec packed(ClassName name) {
    return TopClass.nested(name)
        .addModifiers(Modifier.FINAL)
        .addField(
            FieldSpec.builder(TypeNames.TABLES, "TABLES", Modifier.STATIC, Modifier.FINAL)
                .initializer(
                    "new $T($L$L)",
                    TypeNames.TABLES,
                    TableEncoder.FORMAT,
                    TopClass.pieces(TableEncoder.pack(blueprint)))
                .build())
        .build();
  }
}
