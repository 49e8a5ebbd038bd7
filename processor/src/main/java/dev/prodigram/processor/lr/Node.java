package dev.prodigram.processor.lr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A state under construction: a core, and where each of the core's symbols leads. */
final class Node {
  /** The target of the end of input, and of a shift that a declared choice dropped. */
  static final int NOWHERE = -1;

  final Core core;
  final int[] targets;

  Node(Core core, int[] targets) {
    this.core = core;
    this.targets = targets;
  }

  /** Copies the nodes that can be reached from the first, and numbers them breadth first. */
  static List<Node> reachable(List<Node> nodes) {
    int[] numbers = new int[nodes.size()];
    Arrays.fill(numbers, 1, numbers.length, NOWHERE);
    List<Node> reached = new ArrayList<>(List.of(nodes.get(0).copy()));
    for (int index = 0; index < reached.size(); index++) {
      int[] targets = reached.get(index).targets;
      for (int position = 0; position < targets.length; position++) {
        int target = targets[position];
        if (target != NOWHERE) {
          if (numbers[target] == NOWHERE) {
            numbers[target] = reached.size();
            reached.add(nodes.get(target).copy());
          }
          targets[position] = numbers[target];
        }
      }
    }
    return reached;
  }

  /** For each node, the cores of those that lead to it. */
  static List<List<Core>> predecessors(List<Node> nodes) {
    List<List<Core>> predecessors = new ArrayList<>();
    nodes.forEach(node -> predecessors.add(new ArrayList<>()));
    for (Node node : nodes) {
      for (int target : node.targets) {
        if (target != NOWHERE) {
          predecessors.get(target).add(node.core);
        }
      }
    }
    return predecessors;
  }

  Node copy() {
    return new Node(core, targets.clone());
  }
}
