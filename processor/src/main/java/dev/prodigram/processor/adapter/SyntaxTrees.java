package dev.prodigram.processor.adapter;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import dev.prodigram.processor.reader.Address;
import dev.prodigram.processor.reader.Address.Sort;
import dev.prodigram.processor.reader.Address.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Finds places in javac's syntax trees by names alone, since the trees may not be attributed. */
final class SyntaxTrees {
  private SyntaxTrees() {}

  static boolean declares(CompilationUnitTree unit, TypeElement type) {
    return topLevel(unit, type).isPresent();
  }

  /** The place, or as near to it as the way leads. */
  static Optional<TreePath> follow(CompilationUnitTree unit, TypeElement type, Address address) {
    return topLevel(unit, type).map(top -> new TreePath(new TreePath(unit), follow(top, address)));
  }

  private static Optional<Tree> topLevel(CompilationUnitTree unit, TypeElement type) {
    return find(unit.getTypeDecls(), new Step(Sort.TYPE, type.getSimpleName().toString(), 0));
  }

  private static Tree follow(Tree top, Address address) {
    Tree at = top;
    for (Step step : address.steps()) {
      Optional<Tree> member =
          at instanceof ClassTree type ? find(type.getMembers(), step) : Optional.empty();
      if (member.isEmpty()) {
        return at;
      }
      at = member.get();
    }
    List<AnnotationTree> annotations = annotations(at, address.annotation());
    return address.index() < annotations.size() ? annotations.get(address.index()) : at;
  }

  private static Optional<Tree> find(List<? extends Tree> members, Step step) {
    return members.stream()
        .filter(member -> fits(member, step))
        .skip(step.index())
        .map(Tree.class::cast)
        .findFirst();
  }

  private static boolean fits(Tree member, Step step) {
    return switch (step.sort()) {
      case TYPE ->
          member instanceof ClassTree type && type.getSimpleName().contentEquals(step.name());
      case FIELD ->
          member instanceof VariableTree field && field.getName().contentEquals(step.name());
      case METHOD ->
          member instanceof MethodTree method && method.getName().contentEquals(step.name());
      case OTHER -> false;
    };
  }

  /** Those with this simple name, in order, whether or not they stand in a container. */
  private static List<AnnotationTree> annotations(Tree declaration, String name) {
    List<AnnotationTree> found = new ArrayList<>();
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitAnnotation(AnnotationTree annotation, @Nullable Void unused) {
        if (("." + annotation.getAnnotationType()).endsWith("." + name)) {
          found.add(annotation);
        }
        return super.visitAnnotation(annotation, null);
      }
    }.scan(modifiersOf(declaration), null);
    return found;
  }

  private static ModifiersTree modifiersOf(Tree declaration) {
    if (declaration instanceof ClassTree type) {
      return type.getModifiers();
    }
    return declaration instanceof MethodTree method
        ? method.getModifiers()
        : ((VariableTree) declaration).getModifiers();
  }
}
