package dev.prodigram.processor.adapter;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.prodigram.processor.reader.Address;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import javax.tools.FileObject;

/**
 * javac, through its tree API. Gradle and IntelliJ compile only some files, so a mistake may lie in
 * one that javac has as a class file. That file is parsed here, just to point into it.
 */
final class JavacAdapter extends Adapter {
  private static final String JAVAC = "com.sun.tools.javac.processing.JavacProcessingEnvironment";

  /** A package that holds a file only while it is being compiled. */
  private static final String ALIAS = "$prodigram";

  private final Trees trees;
  private final SourceFolders folders;

  /** Without one, javac puts each class beside its source. */
  private final boolean hasClassFolder;

  private JavacAdapter(
      ProcessingEnvironment environment, ProcessingEnvironment javac, Optional<Path> classes) {
    super(environment);
    trees = Trees.instance(javac);
    folders = new SourceFolders(classes);
    hasClassFolder = classes.isPresent();
  }

  static Optional<Adapter> find(ProcessingEnvironment environment, Optional<Path> classes) {
    return unwrap(environment, 4).map(javac -> new JavacAdapter(environment, javac, classes));
  }

  /** Build tools wrap javac's environment, each in its own way, to see what is generated. */
  private static Optional<ProcessingEnvironment> unwrap(Object wrapper, int depth) {
    if (wrapper.getClass().getName().equals(JAVAC)) {
      return Optional.of((ProcessingEnvironment) wrapper);
    }
    if (depth == 0) {
      return Optional.empty();
    }
    List<Object> held = new ArrayList<>();
    if (Proxy.isProxyClass(wrapper.getClass())) {
      held.add(Proxy.getInvocationHandler(wrapper));
    }
    for (Class<?> type = wrapper.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers()) && field.trySetAccessible()) {
          try {
            Optional.ofNullable(field.get(wrapper)).ifPresent(held::add);
          } catch (IllegalAccessException e) {
            return Optional.empty();
          }
        }
      }
    }
    return held.stream().flatMap(each -> unwrap(each, depth - 1).stream()).findFirst();
  }

  @Override
  public void addRoot(TypeElement type) {
    super.addRoot(type);
    compiledUnitOf(type).ifPresent(folders::addFolderOf);
  }

  @Override
  public boolean isSource(TypeElement type) {
    return trees.getTree(type) != null;
  }

  @Override
  public Optional<Path> sourceOf(TypeElement type) {
    return isSource(type)
        ? compiledUnitOf(type).flatMap(unit -> pathOf(unit.getSourceFile().toUri()))
        : folders.find(type);
  }

  @Override
  public boolean isLeftOver(TypeElement type) {
    return !isSource(type) && folders.hasPackageOf(type) && folders.find(type).isEmpty();
  }

  @Override
  public boolean isFrozen(TypeElement type) {
    return isRoot(type) && isSource(type);
  }

  /**
   * {@code -Xlint:processing} warns of a generated class that the class path has from the last
   * build. It goes by the file's path, which need not fit the package, so the class is compiled
   * from another path. A tool that wraps javac has deleted the old class, and must see the true
   * path.
   */
  @Override
  public void write(String key, String text, Optional<TypeElement> existing, Creator creator)
      throws IOException {
    if (existing.isEmpty() || !hasClassFolder || !environment.getClass().getName().equals(JAVAC)) {
      super.write(key, text, existing, creator);
      return;
    }
    int name = key.indexOf('/') + 1;
    FileObject alias = creator.source(key.substring(0, name) + ALIAS + "." + key.substring(name));
    Creator.write(alias, text);
    Creator.write(creator.copy(key), text);
    JavacTask.instance(environment)
        .addTaskListener(
            new TaskListener() {
              @Override
              public void finished(TaskEvent event) {
                if (event.getKind() == TaskEvent.Kind.COMPILATION) {
                  pathOf(alias.toUri()).ifPresent(JavacAdapter::deleteAlias);
                }
              }
            });
  }

  /** Deletes the file, and its folders as far as they are empty. */
  private static void deleteAlias(Path alias) {
    File file = alias.toFile();
    while (file != null && file.delete() && !file.getName().equals(ALIAS)) {
      file = file.getParentFile();
    }
  }

  @Override
  public boolean print(Diagnostic.Kind kind, String text, TypeElement type, Address address) {
    if (isSource(type) && !address.follow(type).isRepeated()) {
      return super.print(kind, text, type, address);
    }
    Optional<TreePath> path =
        compiledUnitOf(type)
            .or(() -> folders.find(type).flatMap(folders::parse))
            .flatMap(unit -> SyntaxTrees.follow(unit, type, address));
    path.ifPresent(at -> trees.printMessage(kind, text, at.getLeaf(), at.getCompilationUnit()));
    return path.isPresent();
  }

  private Optional<CompilationUnitTree> compiledUnitOf(TypeElement type) {
    return Optional.ofNullable(trees.getPath(type)).map(TreePath::getCompilationUnit);
  }
}
