package dev.prodigram.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.prodigram.processor.declaration.Declarations.Header;
import dev.prodigram.processor.declaration.Target;
import dev.prodigram.processor.grammar.Action;
import dev.prodigram.processor.grammar.Rule;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/**
 * Puts a parser's class together: the facade, the packed tables, and the machine that builds
 * values.
 */
public final class ParserEmitter {

  private static final int LINE = 1_000;

  /** Keeps each constant below the JVM's 65,535 bytes. */
  private static final int PIECE = 60 * LINE;

  private final Header header;
  private final Blueprint blueprint;
  private final TypeNames names;
  private final NameAllocator members = new NameAllocator();

  private ParserEmitter(Header header, Blueprint blueprint) {
    this.header = header;
    this.blueprint = blueprint;
    this.names = new TypeNames(header.type().packageName());
    // Name every type once first, so that the parser's own members can keep clear of them.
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
    names.neighbours().forEach(members::newName);
  }

  public static GeneratedSource parser(Header header, Blueprint blueprint) {
    return new ParserEmitter(header, blueprint).emit();
  }

  /** A parser that throws, so that a broken grammar's callers still compile. */
  public static GeneratedSource stub(Header header) {
    TypeNames names = new TypeNames(header.type().packageName());
    CodeBlock fail =
        CodeBlock.of(
            "throw new $T($S);\n",
            IllegalStateException.class,
            "The grammar " + header.type().simpleName() + " has compile errors.");
    return source(
        header, new Facade(header, names, header.start().orElse(header.type())).type(fail), names);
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
                  members.newName("PARSER"),
                  Modifier.PRIVATE,
                  Modifier.STATIC,
                  Modifier.FINAL)
              .initializer("$T.parser(new $T())", TypeNames.MACHINE, machine)
              .build();
      type = facade.type(CodeBlock.of("return $N;\n", parser)).addField(parser);
    }
    addMachine(type, machine, packed);
    return source(header, type.addType(packed(packed)), names);
  }

  /**
   * An idle machine supplies the others, since each further class or lambda slows a first parse.
   */
  private void addSupplier(TypeSpec.Builder machine, ClassName name) {
    machine
        .addSuperinterface(
            ParameterizedTypeName.get(ClassName.get(Supplier.class), TypeNames.MACHINE))
        .addMethod(
            MethodSpec.methodBuilder("get")
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .returns(TypeNames.MACHINE)
                .addStatement("return new $T($L)", name, header.hasInstance() ? Calls.INSTANCE : "")
                .build());
  }

  /**
   * A large grammar's machine is a chain of classes, each with the methods for some of the rules.
   */
  private void addMachine(TypeSpec.Builder outer, ClassName name, ClassName packed) {
    Builders builders = new Builders(blueprint, names);
    List<Rule> rules = blueprint.grammar().rules();
    MethodSpec.Builder build =
        Builders.dispatcher("build").addAnnotation(Override.class).addModifiers(Modifier.PROTECTED);
    TypeSpec.Builder machine;
    if (rules.size() <= Builders.RULES_PER_CLASS) {
      machine = link(name, TypeNames.MACHINE);
      builders.addTo(machine, build, rules);
    } else {
      ClassName parent = TypeNames.MACHINE;
      build.beginControlFlow("switch (rule / $L)", Builders.RULES_PER_CLASS);
      for (int part = 0; part * Builders.RULES_PER_CLASS < rules.size(); part++) {
        ClassName partName = name.peerClass(members.newName("Part" + part));
        TypeSpec.Builder link = link(partName, parent).addModifiers(Modifier.ABSTRACT);
        builders.addTo(
            link,
            Builders.dispatcher("build" + part),
            rules.subList(
                part * Builders.RULES_PER_CLASS,
                Math.min(rules.size(), (part + 1) * Builders.RULES_PER_CLASS)));
        outer.addType(link.build());
        build.addStatement("case $1L -> build$1L(rule, base, range)", part);
        parent = partName;
      }
      machine =
          link(name, parent)
              .addMethod(
                  build
                      .addStatement("default -> throw new $T(rule)", AssertionError.class)
                      .endControlFlow()
                      .build());
    }
    addSupplier(machine, name);
    machine.addMethod(
        MethodSpec.methodBuilder("tables")
            .addAnnotation(Override.class)
            .addModifiers(Modifier.PROTECTED)
            .returns(TypeNames.TABLES)
            .addStatement("return $T.TABLES", packed)
            .build());
    builders.readOn().ifPresent(machine::addMethod);
    builders.hasCursorState().ifPresent(machine::addMethod);
    Drain.method(blueprint, names).ifPresent(machine::addMethod);
    if (CodedStates.suit(blueprint)) {
      machine.addMethods(CodedStates.write(blueprint, builders));
    }
    outer.addType(machine.addModifiers(Modifier.FINAL).build());
  }

  private TypeSpec.Builder link(ClassName name, ClassName parent) {
    TypeSpec.Builder link =
        TypeSpec.classBuilder(name)
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .superclass(parent)
            .addSuperinterface(Serializable.class)
            .addField(
                FieldSpec.builder(
                        long.class,
                        "serialVersionUID",
                        Modifier.PRIVATE,
                        Modifier.STATIC,
                        Modifier.FINAL)
                    .initializer("1")
                    .build());
    if (!header.hasInstance()) {
      return link;
    }
    TypeName grammar = names.of(header.type());
    MethodSpec.Builder constructor =
        MethodSpec.constructorBuilder().addParameter(grammar, Calls.INSTANCE);
    if (parent.equals(TypeNames.MACHINE)) {
      link.addField(grammar, Calls.INSTANCE, Modifier.FINAL);
      return link.addMethod(constructor.addStatement("this.$1L = $1L", Calls.INSTANCE).build());
    }
    return link.addMethod(constructor.addStatement("super($L)", Calls.INSTANCE).build());
  }

  /** A class of its own, so that the tables are unpacked only if a parse needs them. */
  private TypeSpec packed(ClassName name) {
    String packed = TableEncoder.pack(blueprint);
    CodeBlock.Builder pieces = CodeBlock.builder();
    for (int at = 0; at < packed.length(); at += LINE) {
      pieces.add(
          at % PIECE == 0 ? ",\n$S" : "\n+ $S",
          packed.substring(at, Math.min(packed.length(), at + LINE)));
    }
    return TypeSpec.classBuilder(name)
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
        .addField(
            FieldSpec.builder(TypeNames.TABLES, "TABLES", Modifier.STATIC, Modifier.FINAL)
                .initializer("new $T($L$L)", TypeNames.TABLES, TableEncoder.FORMAT, pieces.build())
                .build())
        .build();
  }

  private static GeneratedSource source(Header header, TypeSpec.Builder type, TypeNames names) {
    type.alwaysQualify(names.neighbours().toArray(String[]::new));
    return new GeneratedSource(
        Facade.nameOf(header).canonicalName(),
        JavaFile.builder(header.type().packageName(), type.build()).build().toString());
  }
}
