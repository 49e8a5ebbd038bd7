package dev.prodigram.samples.java;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.util.TreeScanner;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Counts the same constructs in javac's tree and in the sample's. */
final class Census {
  enum Construct {
    CLASS(ClassTree.class, TypeDeclaration.class, TypeDeclaration.AnonymousClass.class),
    METHOD(
        MethodTree.class,
        Member.Method.class,
        Member.Constructor.class,
        Member.CompactConstructor.class,
        Member.AnnotationElement.class),
    LAMBDA(LambdaExpressionTree.class, Expression.Lambda.class),
    CAST(TypeCastTree.class, Expression.Cast.class),
    CALL(MethodInvocationTree.class, Primary.MethodCall.class, Member.ConstructorCall.class);

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Class<?>> nodes;

    Construct(Class<?>... nodes) {
      this.nodes = List.of(nodes);
    }
  }

  private static final ClassValue<List<Construct>> CONSTRUCTS =
      new ClassValue<>() {
        @Override
        protected List<Construct> computeValue(Class<?> type) {
          return Stream.of(Construct.values())
              .filter(
                  construct ->
                      construct.nodes.stream().anyMatch(node -> node.isAssignableFrom(type)))
              .toList();
        }
      };

  private static final ClassValue<List<Method>> ACCESSORS =
      new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
          return type.isRecord()
              ? Stream.of(type.getRecordComponents()).map(RecordComponent::getAccessor).toList()
              : List.of();
        }
      };

  private final Map<Construct, Integer> counts = new TreeMap<>();

  private Census() {}

  static Map<Construct, Integer> of(Tree root) {
    var census = new Census();
    // The variables of one declaration share the tree of its modifiers.
    Set<Tree> modifiers = Collections.newSetFromMap(new IdentityHashMap<>());
    new TreeScanner<Void, Void>() {
      @Override
      public Void scan(Tree tree, Void unused) {
        if (tree == null || (tree instanceof ModifiersTree && !modifiers.add(tree))) {
          return null;
        }
        census.count(tree);
        return super.scan(tree, null);
      }
    }.scan(root, null);
    return census.counts;
  }

  static Map<Construct, Integer> of(JavaSource root) throws ReflectiveOperationException {
    var census = new Census();
    Deque<Object> work = new ArrayDeque<>(List.of(root));
    while (!work.isEmpty()) {
      Object node = work.pop();
      census.count(node);
      for (Method accessor : ACCESSORS.get(node.getClass())) {
        Object child = accessor.invoke(node);
        if (child instanceof List<?> children) {
          work.addAll(children);
        } else if (child != null) {
          work.push(child);
        }
      }
    }
    return census.counts;
  }

  private void count(Object node) {
    for (Construct construct : CONSTRUCTS.get(node.getClass())) {
      counts.merge(construct, 1, Integer::sum);
    }
  }
}
