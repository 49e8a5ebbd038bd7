package dev.prodigram.processor.regex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A partition of the numbers below a size, whose blocks can be split by marking members. */
final class Partition {
  /** The members, block by block, with each block's marked members at its front. */
  private final int[] members;

  private final int[] position;
  private final int[] blockOf;
  private final int[] start;
  private final int[] end;
  private final int[] marked;
  private final List<Integer> touched = new ArrayList<>();
  private int blocks = 1;

  Partition(int size) {
    members = IntStream.range(0, size).toArray();
    position = members.clone();
    blockOf = new int[size];
    start = new int[size];
    end = new int[size];
    marked = new int[size];
    end[0] = size;
  }

  int blocks() {
    return blocks;
  }

  int blockOf(int member) {
    return blockOf[member];
  }

  int[] members(int block) {
    return Arrays.copyOfRange(members, start[block], end[block]);
  }

  /** Marks a member that is not yet marked. */
  void mark(int member) {
    int block = blockOf[member];
    if (marked[block] == 0) {
      touched.add(block);
    }
    int front = start[block] + marked[block]++;
    int displaced = members[front];
    members[position[member]] = displaced;
    position[displaced] = position[member];
    members[front] = member;
    position[member] = front;
  }

  /** Parts marked members from unmarked. The smaller half of a block gets the next new number. */
  void split() {
    for (int block : touched) {
      int middle = start[block] + marked[block];
      marked[block] = 0;
      if (middle == end[block]) {
        continue;
      }
      int added = blocks++;
      if (middle - start[block] <= end[block] - middle) {
        start[added] = start[block];
        end[added] = middle;
        start[block] = middle;
      } else {
        start[added] = middle;
        end[added] = end[block];
        end[block] = middle;
      }
      for (int i = start[added]; i < end[added]; i++) {
        blockOf[members[i]] = added;
      }
    }
    touched.clear();
  }
}
