package dev.prodigram.processor.adapter;

import dev.prodigram.processor.reader.Address;
import dev.prodigram.processor.reader.Places.Place;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import javax.tools.FileObject;
import org.jspecify.annotations.Nullable;

/**
 * Eclipse's compiler, on the command line and in the builder of Eclipse and VS Code. The builder
 * changes a file's messages only when it compiles that file, so a grammar's other files are added
 * to the compilation.
 */
final class EclipseAdapter extends Adapter {
  /** The flag that marks an enum constant in a class file, and in Eclipse's bindings. */
  private static final int ACC_ENUM = 0x4000;

  private static final String BATCH_UNIT =
      "org.eclipse.jdt.internal.compiler.batch.CompilationUnit";

  private final Reflected eclipse;

  /** Whether this is the compiler alone, with no workspace around it. */
  private final boolean isBatch;

  /** The files that were added, so that none is added twice. */
  private final Set<Object> added = new HashSet<>();

  EclipseAdapter(ProcessingEnvironment environment) {
    super(environment);
    eclipse = new Reflected(environment);
    isBatch = environment.getClass().getSimpleName().startsWith("Batch");
  }

  @Override
  public boolean isSource(TypeElement type) {
    return attempt(() -> new Reflected(type).call("getFileName"), String.class)
        .map(file -> file.endsWith(".java"))
        .orElseGet(() -> super.isSource(type));
  }

  @Override
  public Optional<Path> sourceOf(TypeElement type) {
    if (isBatch) {
      return attempt(() -> new Reflected(type).call("getFileName"), String.class)
          .filter(file -> file.endsWith(".java"))
          .map(file -> Path.of(file).toAbsolutePath().normalize());
    }
    return attempt(() -> fileOf(type).call("getLocationURI"), URI.class).flatMap(Adapter::pathOf);
  }

  @Override
  public boolean isFrozen(TypeElement type) {
    return isBatch && isRoot(type);
  }

  /** On the command line, the filer refuses a class that the class path has from the last build. */
  @Override
  public void write(String key, String text, Optional<TypeElement> existing, Creator creator)
      throws IOException {
    if (!isBatch || existing.isEmpty()) {
      super.write(key, text, existing, creator);
      return;
    }
    FileObject file = creator.copy(key);
    Creator.write(file, text);
    try {
      Object unit =
          Class.forName(BATCH_UNIT, true, environment.getClass().getClassLoader())
              .getConstructor(char[].class, String.class, String.class)
              .newInstance(text.toCharArray(), file.getName(), "US-ASCII");
      eclipse.call("addNewUnit", unit);
    } catch (ReflectiveOperationException e) {
      throw new IOException("the class path has it from an earlier build. Do a clean build", e);
    }
  }

  @Override
  public boolean hasSyntaxError(TypeElement type) {
    return isSource(type)
        && attempt(
                () ->
                    binding(type)
                        .field("scope")
                        .field("referenceContext")
                        .field("compilationResult")
                        .field("hasSyntaxError"),
                Boolean.class)
            .orElse(false);
  }

  @Override
  public boolean compileToo(Collection<TypeElement> types) {
    boolean isAnyAdded = false;
    for (TypeElement type : types) {
      isAnyAdded |= attempt(() -> new Reflected(add(fileOf(type))), Boolean.class).orElse(false);
    }
    return isAnyAdded;
  }

  private boolean add(Reflected file) throws ReflectiveOperationException {
    if (file.value() == null || !added.add(file.value())) {
      return false;
    }
    Reflected compiler = eclipse.call("getCompiler");
    Object unit =
        compiler
            .field("annotationProcessorManager")
            .call("findCompilationUnit", file.value())
            .value();
    // The builder compiles a very large project in batches, and takes each file's result once.
    if (unit == null
        || compiler.field("requestor").field("workQueue").call("isCompiled", unit).isTrue()) {
      return false;
    }
    eclipse.call("addNewUnit", unit);
    return true;
  }

  /**
   * Eclipse forgets to delete what came from a file that is deleted first thing after a restart.
   * The builder is still using the file, and another thread waits until the build is over.
   */
  @Override
  public void discard(TypeElement type) {
    attempt(() -> fileOf(type), Object.class)
        .map(Reflected::new)
        .ifPresent(
            file ->
                new Thread(
                        () -> attempt(() -> file.call("delete", true, null), Object.class),
                        "prodigram")
                    .start());
  }

  /** The workspace's file, if it is a source file of the project that is being built. */
  private Reflected fileOf(TypeElement type) throws ReflectiveOperationException {
    String name = type.getQualifiedName().toString();
    int dot = name.lastIndexOf('.');
    // Only the form with an owner and a monitor finds a type that is not named like its file.
    Reflected file =
        eclipse
            .call("getJavaProject")
            .call(
                "findType",
                name.substring(0, Math.max(0, dot)),
                name.substring(dot + 1),
                null,
                null)
            .call("getCompilationUnit")
            .call("getResource");
    return file.call("getProject").equals(eclipse.call("getProject")) ? file : new Reflected(null);
  }

  /**
   * Eclipse gives no line to a message on a record or an enum constant, so one is presented as a
   * class and the other as a field.
   */
  @Override
  public boolean print(Diagnostic.Kind kind, String text, TypeElement type, Address address) {
    if (!isSource(type)) {
      return false;
    }
    Place place = address.follow(type);
    Element element = place.element();
    AnnotationMirror annotation = place.annotation().orElse(null);
    try {
      switch (element.getKind()) {
        case RECORD -> print(kind, text, asClass(element), annotation);
        case ENUM_CONSTANT -> printOnConstant(kind, text, element, annotation);
        default -> print(kind, text, element, annotation);
      }
    } catch (ReflectiveOperationException | RuntimeException e) {
      print(kind, text, element, annotation);
    }
    return true;
  }

  private void print(
      Diagnostic.Kind kind, String text, Element element, @Nullable AnnotationMirror annotation) {
    environment.getMessager().printMessage(kind, text, element, annotation);
  }

  private Element asClass(Element record) throws ReflectiveOperationException {
    Reflected made =
        eclipse.call("getFactory").call("newElement", binding(record).value(), ElementKind.CLASS);
    return made.value() instanceof Element element ? element : record;
  }

  private void printOnConstant(
      Diagnostic.Kind kind, String text, Element constant, @Nullable AnnotationMirror annotation)
      throws ReflectiveOperationException {
    Reflected binding = binding(constant);
    if (!(binding.field("modifiers").value() instanceof Integer modifiers)) {
      throw new NoSuchFieldException("modifiers");
    }
    binding.set("modifiers", modifiers & ~ACC_ENUM);
    try {
      print(kind, text, constant, annotation);
    } finally {
      binding.set("modifiers", modifiers);
    }
  }

  private static Reflected binding(Element element) throws ReflectiveOperationException {
    return new Reflected(element).field("_binding");
  }

  private interface Lookup {
    Reflected get() throws ReflectiveOperationException;
  }

  private static <T> Optional<T> attempt(Lookup lookup, Class<T> type) {
    try {
      return Optional.ofNullable(lookup.get().value()).filter(type::isInstance).map(type::cast);
    } catch (ReflectiveOperationException | RuntimeException e) {
      return Optional.empty();
    }
  }
}
