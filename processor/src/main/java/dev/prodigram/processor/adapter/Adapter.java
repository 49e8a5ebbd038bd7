package dev.prodigram.processor.adapter;

import dev.prodigram.processor.reader.Address;
import dev.prodigram.processor.reader.Places;
import dev.prodigram.processor.reader.Places.Place;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import javax.tools.FileObject;

/** A compiler that offers only the standard API. Every type given to it is a top-level one. */
public class Adapter {
  final ProcessingEnvironment environment;

  private final Set<String> roots = new HashSet<>();

  Adapter(ProcessingEnvironment environment) {
    this.environment = environment;
  }

  /** The adapter for one compilation, which writes its classes to the given folder if to any. */
  public static Adapter of(ProcessingEnvironment environment, Optional<Path> classes) {
    if (Places.isEclipse(environment.getElementUtils())) {
      return new EclipseAdapter(environment);
    }
    try {
      return JavacAdapter.find(environment, classes).orElseGet(() -> new Adapter(environment));
    } catch (LinkageError noJavac) {
      return new Adapter(environment);
    }
  }

  /** The path of a file, unless it lies in memory or in a jar. */
  public static Optional<Path> pathOf(URI uri) {
    try {
      return "file".equals(uri.getScheme())
          ? Optional.of(Path.of(uri).normalize())
          : Optional.empty();
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** Notes a type that the compiler handed over for processing. */
  public void addRoot(TypeElement type) {
    roots.add(type.getQualifiedName().toString());
  }

  /** Whether the compiler read the type from a source file. */
  public boolean isSource(TypeElement type) {
    return isRoot(type);
  }

  final boolean isRoot(TypeElement type) {
    return roots.contains(type.getQualifiedName().toString());
  }

  /** The file of this project that declares the type, whether or not it is being compiled. */
  public Optional<Path> sourceOf(TypeElement type) {
    return Optional.empty();
  }

  /** Whether a class file has surely outlived its source. */
  public boolean isLeftOver(TypeElement type) {
    return false;
  }

  /** Whether the type's file is not well-formed Java, so that parts of it may be missing. */
  public boolean hasSyntaxError(TypeElement type) {
    return false;
  }

  /** Has the next round compile these class files' sources, and says whether it will. */
  public boolean compileToo(Collection<TypeElement> types) {
    return false;
  }

  /** Whether the source of a generated type is being compiled, and may not be generated again. */
  public boolean isFrozen(TypeElement type) {
    return false;
  }

  /** Writes a source file. The key is the class's name, perhaps after its module's and a slash. */
  public void write(String key, String text, Optional<TypeElement> existing, Creator creator)
      throws IOException {
    Creator.write(creator.source(key), text);
  }

  /** Deletes the source of a generated class, if the build tool may have lost track of it. */
  public void discard(TypeElement type) {}

  /** Prints a message at a place in a type, unless the place has no line. */
  public boolean print(Diagnostic.Kind kind, String text, TypeElement type, Address address) {
    if (!isSource(type)) {
      return false;
    }
    Place place = address.follow(type);
    // Compilers disagree on where a repeated annotation is.
    environment
        .getMessager()
        .printMessage(
            kind,
            text,
            place.element(),
            place.isRepeated() ? null : place.annotation().orElse(null));
    return true;
  }

  /** Creates the files that come from one type. */
  public interface Creator {
    FileObject source(String key) throws IOException;

    /** The file that {@link #source} would create, but one that the compiler will not compile. */
    FileObject copy(String key) throws IOException;

    /** Generated text is all ASCII, so the writer's encoding does not matter. */
    static void write(FileObject file, String text) throws IOException {
      try (var out = file.openWriter()) {
        out.write(text);
      }
    }
  }
}
