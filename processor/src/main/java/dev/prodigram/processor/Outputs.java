package dev.prodigram.processor;

import dev.prodigram.processor.adapter.Adapter;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.annotation.processing.Filer;
import javax.annotation.processing.FilerException;
import javax.lang.model.element.TypeElement;
import javax.tools.FileObject;
import javax.tools.StandardLocation;

/**
 * Creates files, each from one type, since Gradle recompiles everything for a file that has more.
 * Eclipse's builder may compile a type twice and yet create each file once, so files are kept.
 */
final class Outputs {
  private record Created(String origin, FileObject file) {}

  private interface Creation {
    FileObject create() throws IOException;
  }

  private final Filer filer;
  private final Map<List<Object>, Created> created = new HashMap<>();

  Outputs(Filer filer) {
    this.filer = filer;
  }

  /** Where a file would lie, if on a disk. */
  Optional<Path> locate(StandardLocation location, String packageName, String name) {
    try {
      Optional<Path> path = Adapter.pathOf(filer.getResource(location, packageName, name).toUri());
      if (path.isEmpty()) {
        // In memory, to ask for a file is to create one that cannot be read.
        filer.createResource(location, packageName, name).openOutputStream().close();
      }
      return path;
    } catch (FileNotFoundException e) {
      return locateAbsent(location, packageName, name);
    } catch (IOException | RuntimeException e) {
      return Optional.empty();
    }
  }

  /**
   * Eclipse's compiler gives a file that is not there only to be written, which this one is not.
   */
  private Optional<Path> locateAbsent(StandardLocation location, String packageName, String name) {
    try {
      return Adapter.pathOf(filer.createResource(location, packageName, name).toUri());
    } catch (IOException | RuntimeException e) {
      return Optional.empty();
    }
  }

  /** Where the source of a generated class would lie, if on a disk. */
  Optional<Path> locateSource(String key) {
    return locate(StandardLocation.SOURCE_OUTPUT, TypeKeys.packageOf(key), fileNameOf(key));
  }

  FileObject resource(
      StandardLocation location, String packageName, String name, TypeElement origin)
      throws IOException {
    return once(
        List.of(location, packageName, name),
        origin,
        () -> filer.createResource(location, packageName, name, origin));
  }

  Adapter.Creator from(TypeElement origin) {
    return new Adapter.Creator() {
      @Override
      public FileObject source(String key) throws IOException {
        return once(List.of(key), origin, () -> filer.createSourceFile(key, origin));
      }

      @Override
      public FileObject copy(String key) throws IOException {
        return resource(
            StandardLocation.SOURCE_OUTPUT, TypeKeys.packageOf(key), fileNameOf(key), origin);
      }
    };
  }

  private FileObject once(List<Object> key, TypeElement origin, Creation creation)
      throws IOException {
    String name = origin.getQualifiedName().toString();
    Created earlier = created.get(key);
    try {
      FileObject file = creation.create();
      created.put(key, new Created(name, file));
      return file;
    } catch (FilerException e) {
      if (earlier == null || !earlier.origin().equals(name)) {
        throw e;
      }
      return earlier.file();
    }
  }

  private static String fileNameOf(String key) {
    return key.replaceFirst(".*[./]", "") + ".java";
  }
}
