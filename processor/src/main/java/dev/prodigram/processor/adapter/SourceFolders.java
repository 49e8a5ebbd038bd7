package dev.prodigram.processor.adapter;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaCompiler;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/**
 * Finds the source of a class file, which javac is not told. It lies near the files that are being
 * compiled, or where Maven and Gradle keep the sources of the folder that classes go to.
 */
final class SourceFolders {
  private final Set<Path> roots = new LinkedHashSet<>();

  /** By the name of its package, each folder in which a compiled file lies. */
  private final Map<String, Set<Path>> packages = new HashMap<>();

  private final Map<String, Optional<Path>> found = new HashMap<>();
  private final Map<Path, Optional<CompilationUnitTree>> parsed = new HashMap<>();

  SourceFolders(Optional<Path> classes) {
    classes.flatMap(SourceFolders::conventionalRoot).ifPresent(roots::add);
  }

  private static Optional<Path> conventionalRoot(Path classes) {
    String name = String.valueOf(classes.getFileName());
    String set = name.equals("classes") ? "main" : name.equals("test-classes") ? "test" : name;
    return Stream.iterate(classes, folder -> folder != null, Path::getParent)
        .limit(5)
        .map(folder -> folder.resolve("src").resolve(set).resolve("java"))
        .filter(Files::isDirectory)
        .findFirst();
  }

  void addFolderOf(CompilationUnitTree unit) {
    Optional<Path> folder = Adapter.pathOf(unit.getSourceFile().toUri()).map(Path::getParent);
    String name = unit.getPackageName() == null ? "" : unit.getPackageName().toString();
    if (folder.isEmpty()
        || !packages.computeIfAbsent(name, unused -> new LinkedHashSet<>()).add(folder.get())) {
      return;
    }
    if (name.isEmpty()) {
      roots.add(folder.get());
    } else if (folder.get().endsWith(name.replace('.', '/'))) {
      roots.add(folder.get().resolve("../".repeat(name.split("\\.", -1).length)).normalize());
    }
  }

  boolean hasPackageOf(TypeElement type) {
    return !foldersOf(type).isEmpty();
  }

  Optional<Path> find(TypeElement type) {
    return found.computeIfAbsent(type.getQualifiedName().toString(), unused -> search(type));
  }

  private Optional<Path> search(TypeElement type) {
    List<Path> folders = foldersOf(type);
    return folders.stream()
        .map(folder -> folder.resolve(type.getSimpleName() + ".java"))
        .filter(Files::isRegularFile)
        .findFirst()
        .or(
            () ->
                folders.stream()
                    .flatMap(folder -> sourcesIn(folder).stream())
                    .filter(file -> declares(file, type))
                    .findFirst());
  }

  private List<Path> foldersOf(TypeElement type) {
    String name = type.getQualifiedName().toString().replaceFirst("\\.?[^.]*$", "");
    return Stream.concat(
            packages.getOrDefault(name, Set.of()).stream(),
            roots.stream().map(root -> root.resolve(name.replace('.', '/'))))
        .distinct()
        .filter(Files::isDirectory)
        .toList();
  }

  private static List<Path> sourcesIn(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".java")).sorted().toList();
    } catch (IOException e) {
      return List.of();
    }
  }

  /** A type that is not public may lie in any file of its package. */
  private boolean declares(Path file, TypeElement type) {
    Pattern declaration =
        Pattern.compile(
            "(class|interface|enum|record)\\s+" + Pattern.quote(type.getSimpleName().toString()));
    return read(file).filter(text -> declaration.matcher(text).find()).isPresent()
        && parse(file).filter(unit -> SyntaxTrees.declares(unit, type)).isPresent();
  }

  Optional<CompilationUnitTree> parse(Path file) {
    return parsed.computeIfAbsent(file, unused -> read(file).flatMap(text -> parse(file, text)));
  }

  private static Optional<CompilationUnitTree> parse(Path file, String text) {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    if (javac == null) {
      return Optional.empty();
    }
    List<Text> sources = List.of(new Text(file, text));
    try {
      JavacTask task =
          (JavacTask)
              javac.getTask(
                  Writer.nullWriter(), null, unused -> {}, List.of("-proc:none"), null, sources);
      return Optional.of(task.parse().iterator().next());
    } catch (IOException | RuntimeException e) {
      return Optional.empty();
    }
  }

  /** The encoding is unknown, but any that fits ASCII gives the right lines. */
  private static Optional<String> read(Path file) {
    try {
      return Optional.of(new String(Files.readAllBytes(file), StandardCharsets.UTF_8));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private static final class Text extends SimpleJavaFileObject {
    private final String text;

    Text(Path file, String text) {
      super(file.toUri(), Kind.SOURCE);
      this.text = text;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return text;
    }
  }
}
