package dev.prodigram.cli.compile;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** Gives javac a {@link SourceTree} as its source path, and keeps all that it writes in memory. */
public final class MemoryFiles extends ForwardingJavaFileManager<JavaFileManager> {
  private final SourceTree sources;
  private final Map<String, Output> classFiles = new HashMap<>();
  private final ClassLoader classes;

  public MemoryFiles(JavaFileManager disk, SourceTree sources, List<Path> classPath)
      throws IOException {
    super(disk);
    this.sources = sources;
    List<URL> places = new ArrayList<>();
    for (Path entry : classPath) {
      places.add(entry.toUri().toURL());
    }
    classes = new Loader(places);
  }

  /** Loads the classes that have been compiled. */
  ClassLoader classes() {
    return classes;
  }

  @Override
  public boolean hasLocation(Location location) {
    return location == StandardLocation.SOURCE_PATH || super.hasLocation(location);
  }

  @Override
  public Iterable<JavaFileObject> list(
      Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse)
      throws IOException {
    return location == StandardLocation.SOURCE_PATH
        ? List.copyOf(sources.sourcesOf(packageName))
        : super.list(location, packageName, kinds, recurse);
  }

  @Override
  public String inferBinaryName(Location location, JavaFileObject file) {
    return file instanceof SourceFile source
        ? source.binaryName()
        : super.inferBinaryName(location, file);
  }

  @Override
  public boolean isSameFile(FileObject one, FileObject other) {
    return one.toUri().equals(other.toUri());
  }

  @Override
  public JavaFileObject getJavaFileForOutput(
      Location location, String className, JavaFileObject.Kind kind, @Nullable FileObject sibling) {
    var output = new Output(className, kind);
    if (kind == JavaFileObject.Kind.CLASS) {
      classFiles.put(className, output);
    }
    return output;
  }

  @Override
  public FileObject getFileForOutput(
      Location location, String packageName, String name, @Nullable FileObject sibling) {
    return new Output(
        location.getName() + "." + packageName + "." + name, JavaFileObject.Kind.OTHER);
  }

  private static final class Output extends SimpleJavaFileObject {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    Output(String className, Kind kind) {
      super(URI.create("memory:/" + className.replace('.', '/') + kind.extension), kind);
    }

    @Override
    public OutputStream openOutputStream() {
      return bytes;
    }

    @Override
    public Writer openWriter() {
      return new OutputStreamWriter(bytes, StandardCharsets.UTF_8);
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return bytes.toString(StandardCharsets.UTF_8);
    }
  }

  /** Prefers compiled classes to the command's own, so that a grammar may have any name. */
  private final class Loader extends URLClassLoader {
    Loader(List<URL> classPath) {
      super(classPath.toArray(URL[]::new), MemoryFiles.class.getClassLoader());
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve)
        throws ClassNotFoundException {
      Output file = classFiles.get(name);
      if (file == null) {
        return super.loadClass(name, resolve);
      }
      Class<?> loaded = findLoadedClass(name);
      return loaded != null
          ? loaded
          : defineClass(name, file.bytes.toByteArray(), 0, file.bytes.size());
    }
  }
}
