package dev.prodigram.runtime.tree;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NodeTest {
  private static final int NODES = 5_000;

  private record Fork(List<Fork> branches) {}

  private final Shapes shapes = new Shapes();
  private int takenApart;

  NodeTest() {
    shapes.add(
        Fork.class,
        "branches",
        fork -> {
          takenApart++;
          return new Object[] {fork.branches()};
        },
        parts -> new Fork(List.of()),
        Fork.class);
  }

  @Test
  void followsAllPathsOfAWideTreeInLinearWork() {
    assertFollowsAll(wide(), wide());
  }

  @Test
  void followsAllPathsOfADeepTreeInLinearWork() {
    assertFollowsAll(deep(), deep());
  }

  @Test
  void followsAPathInOneTreeAfterAnother() {
    Node<Fork> last = shapes.root(wide()).find(Fork.class).get(NODES);
    for (Fork tree : List.of(wide(), wide())) {
      assertThat(last.in(shapes.root(tree)).value())
          .isSameInstanceAs(tree.branches().get(NODES - 1));
    }
    assertThrows(IllegalArgumentException.class, () -> last.in(shapes.root(deep())));
  }

  private void assertFollowsAll(Fork tree, Fork twin) {
    List<Node<Fork>> nodes = shapes.root(tree).find(Fork.class);
    Node<Fork> root = shapes.root(twin);
    List<Node<Fork>> twins = root.find(Fork.class);
    takenApart = 0;
    for (int i = 0; i < nodes.size(); i++) {
      assertThat(nodes.get(i).in(root).value() == twins.get(i).value()).isTrue();
      assertThat(nodes.get(i).in(root) == twins.get(i).in(root)).isTrue();
    }
    assertThat(takenApart).isEqualTo(tree.branches().size() == 1 ? NODES : 1);
  }

  private static Fork wide() {
    return new Fork(IntStream.range(0, NODES).mapToObj(i -> new Fork(List.of())).toList());
  }

  private static Fork deep() {
    Fork fork = new Fork(List.of());
    for (int i = 0; i < NODES; i++) {
      fork = new Fork(List.of(fork));
    }
    return fork;
  }
}
