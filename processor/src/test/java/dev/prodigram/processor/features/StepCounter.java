package dev.prodigram.processor.features;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Method;
import java.util.function.BiConsumer;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Loads a copy of the runtime and of generated parsers in which each jump counts as a step. Unlike
 * time, that is the same on every run. What the JDK does for them, such as copying a text, shows in
 * the bytes that they allocate.
 */
public final class StepCounter extends ClassLoader {
  record Work(long steps, long bytes) {}

  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private static long steps;

  /** The parent must have the grammars' class files as resources. */
  StepCounter(ClassLoader parent) {
    super(parent);
  }

  public static void step() {
    steps++;
  }

  @SuppressWarnings("unchecked") // It is a Way.
  Work of(Way way, String grammar, String text) throws ReflectiveOperationException {
    Method parser = loadClass(grammar + "Parser").getMethod("parser");
    parser.setAccessible(true);
    var copy =
        (BiConsumer<Object, String>) loadClass(Way.class.getName()).getField(way.name()).get(null);
    long bytes = THREADS.getCurrentThreadAllocatedBytes();
    steps = 0;
    copy.accept(parser.invoke(null), text);
    return new Work(steps, THREADS.getCurrentThreadAllocatedBytes() - bytes);
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (name.contains(".")
        && !name.startsWith("dev.prodigram.runtime.")
        && !name.startsWith(Way.class.getName())) {
      return super.loadClass(name, resolve);
    }
    Class<?> known = findLoadedClass(name);
    if (known != null) {
      return known;
    }
    try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
      byte[] bytes = counting(new ClassReader(in));
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  private static byte[] counting(ClassReader reader) {
    ClassWriter writer = new ClassWriter(0);
    reader.accept(
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] exceptions) {
            return new MethodVisitor(
                api, super.visitMethod(access, name, descriptor, signature, exceptions)) {
              @Override
              public void visitJumpInsn(int opcode, Label label) {
                String counter = Type.getInternalName(StepCounter.class);
                super.visitMethodInsn(Opcodes.INVOKESTATIC, counter, "step", "()V", false);
                super.visitJumpInsn(opcode, label);
              }
            };
          }
        },
        0);
    return writer.toByteArray();
  }
}
