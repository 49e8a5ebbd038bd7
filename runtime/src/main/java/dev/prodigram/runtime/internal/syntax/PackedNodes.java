package dev.prodigram.runtime.internal.syntax;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a node, as a range of a block of bytes and of the objects that go with it (like
 * Lezer's tree buffers). A node with a block of its own is one object in the block around it.
 *
 * <p>Each node's numbers follow those of its parts and are read backwards. They say how much its
 * parts take, so one level is unpacked without a look at the next, and a range can be copied to
 * another block as it is.
 */
sealed class PackedNodes {
  static final int TOKEN_WEIGHT = 6;
  static final int NODE_WEIGHT = 12;

  /** The weight of a node that has its own block, which no other weight can be. */
  static final int OWNER_WEIGHT = 5;

  // What a node's tag holds beside its flags.
  private static final int IS_TOKEN = 16;
  private static final int HAS_VALUE = 32;
  private static final int OWNER = 64;
  private static final int FLAGS = IS_TOKEN - 1;

  private final byte[] bytes;
  private final @Nullable Object[] objects;
  private final int count;
  private final int byteEnd;
  private final int byteSize;
  private final int objectEnd;
  private final int objectSize;

  private PackedNodes(
      byte[] bytes,
      @Nullable Object[] objects,
      int count,
      int byteEnd,
      int byteSize,
      int objectEnd,
      int objectSize) {
    this.bytes = bytes;
    this.objects = objects;
    this.count = count;
    this.byteEnd = byteEnd;
    this.byteSize = byteSize;
    this.objectEnd = objectEnd;
    this.objectSize = objectSize;
  }

  /** The parts of a node that has a block of its own. */
  static final class Block extends PackedNodes {
    volatile @Nullable Object memo;

    Block(byte[] bytes, @Nullable Object[] objects, int count) {
      super(bytes, objects, count, bytes.length, bytes.length, objects.length, objects.length);
    }
  }

  final SyntaxNode[] unpack() {
    Reader reader = new Reader();
    SyntaxNode[] nodes = new SyntaxNode[count];
    for (int i = count - 1; i >= 0; i--) {
      nodes[i] = reader.node();
    }
    return nodes;
  }

  private final class Reader {
    private int at = byteEnd;
    private int object = objectEnd;

    SyntaxNode node() {
      int tag = number();
      if (tag == OWNER) {
        return (SyntaxNode) requireNonNull(objects[--object]);
      }
      Object value = (tag & HAS_VALUE) == 0 ? null : objects[--object];
      int state = number();
      int gap = number() - 1;
      int length = number();
      int ahead = number();
      if ((tag & IS_TOKEN) != 0) {
        return SyntaxNode.token(state, tag & FLAGS, gap, length, ahead, value);
      }
      int rule = number() + SyntaxNode.BUNDLE;
      int parts = number();
      int partBytes = number();
      int partObjects = number();
      PackedNodes inner =
          new PackedNodes(bytes, objects, parts, at, partBytes, object, partObjects);
      at -= partBytes;
      object -= partObjects;
      return new SyntaxNode(
          rule, state, tag & FLAGS, gap, length, ahead, value, inner, NODE_WEIGHT + partBytes);
    }

    /** Seven bits to a byte, the highest first. A negative byte says that more follow. */
    private int number() {
      int piece = bytes[--at];
      int number = piece & 0x7F;
      while (piece < 0) {
        piece = bytes[--at];
        number = number << 7 | (piece & 0x7F);
      }
      return number;
    }
  }

  /** Packs one block after another. */
  static final class Writer {
    /** The most that the numbers of one node take. */
    private static final int MAX_NODE_BYTES = 9 * 5;

    private byte[] bytes = new byte[1 << 10];
    private @Nullable Object[] objects = new Object[1 << 7];
    private int byteSize;
    private int objectSize;

    /** The node with a block of its own. Its parts without one are light, and so are not deep. */
    SyntaxNode pack(SyntaxNode node) {
      byteSize = 0;
      objectSize = 0;
      int count = writeParts(node);
      Block block =
          new Block(Arrays.copyOf(bytes, byteSize), Arrays.copyOf(objects, objectSize), count);
      return new SyntaxNode(
          node.rule,
          node.state,
          node.flags,
          node.gap,
          node.length,
          node.ahead,
          node.value,
          block,
          OWNER_WEIGHT);
    }

    private int writeParts(SyntaxNode node) {
      if (node.parts instanceof PackedNodes old) {
        reserve(old.byteSize, old.objectSize);
        System.arraycopy(old.bytes, old.byteEnd - old.byteSize, bytes, byteSize, old.byteSize);
        System.arraycopy(
            old.objects, old.objectEnd - old.objectSize, objects, objectSize, old.objectSize);
        byteSize += old.byteSize;
        objectSize += old.objectSize;
        return old.count;
      }
      SyntaxNode[] parts = node.parts();
      for (SyntaxNode part : parts) {
        write(part);
      }
      return parts.length;
    }

    private void write(SyntaxNode node) {
      boolean isOwner = node.isLarge();
      boolean isToken = node.rule == SyntaxNode.TOKEN;
      int firstByte = byteSize;
      int firstObject = objectSize;
      int count = isOwner || isToken ? 0 : writeParts(node);
      reserve(MAX_NODE_BYTES, 1);
      if (isOwner) {
        objects[objectSize++] = node;
        number(OWNER);
        return;
      }
      if (!isToken) {
        int partBytes = byteSize - firstByte;
        number(objectSize - firstObject);
        number(partBytes);
        number(count);
        number(node.rule - SyntaxNode.BUNDLE);
      }
      number(node.ahead);
      number(node.length);
      number(node.gap + 1);
      number(node.state);
      if (node.value != null) {
        objects[objectSize++] = node.value;
      }
      number(node.flags | (isToken ? IS_TOKEN : 0) | (node.value == null ? 0 : HAS_VALUE));
    }

    private void number(int number) {
      bytes[byteSize++] = (byte) (number & 0x7F);
      for (int rest = number >>> 7; rest != 0; rest >>>= 7) {
        bytes[byteSize++] = (byte) (rest | 0x80);
      }
    }

    private void reserve(int moreBytes, int moreObjects) {
      if (byteSize + moreBytes > bytes.length) {
        bytes = Arrays.copyOf(bytes, 2 * (byteSize + moreBytes));
      }
      if (objectSize + moreObjects > objects.length) {
        objects = Arrays.copyOf(objects, 2 * (objectSize + moreObjects));
      }
    }
  }
}
