package dev.prodigram.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.prodigram.processor.declaration.Declarations.Header;
import dev.prodigram.processor.grammar.Rule;
import java.io.Serializable;
import java.util.List;
import java.util.function.Supplier;
import javax.lang.model.element.Modifier;

/** Writes a parser's subclass of the runtime's {@code Machine}. */
final class MachineClass {
  private final Header header;
  private final Blueprint blueprint;
  private final TypeNames names;
  private final NameAllocator members;

  MachineClass(Header header, Blueprint blueprint, TypeNames names, NameAllocator members) {
    this.header = header;
    this.blueprint = blueprint;
    this.names = names;
    this.members = members;
  }

  /**
   * A large grammar's machine is a chain of classes, each with the methods for some of the rules.
   */
  void addTo(TypeSpec.Builder outer, ClassName name, ClassName packed) {
    StaticMembers statics = new StaticMembers(Facade.nameOf(header), names);
    Calls calls = new Calls(blueprint, names, statics);
    Builders builders = new Builders(blueprint, calls);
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
    CursorMethods cursors = new CursorMethods(blueprint, calls);
    cursors.readOn().ifPresent(machine::addMethod);
    cursors.hasCursorState().ifPresent(machine::addMethod);
    if (Drain.suits(blueprint)) {
      machine.addMethod(Drain.method(blueprint, calls));
      machine.addMethod(Drain.elementTypes(blueprint, names));
    }
    if (CodedStates.suit(blueprint)) {
      CodedStates.addTo(machine, blueprint, builders);
    }
    outer.addType(machine.addModifiers(Modifier.FINAL).build()).addTypes(statics.classes());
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

  private TypeSpec.Builder link(ClassName name, ClassName parent) {
    TypeSpec.Builder link =
        TopClass.nested(name)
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
}
