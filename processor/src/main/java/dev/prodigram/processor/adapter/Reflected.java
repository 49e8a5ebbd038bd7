package dev.prodigram.processor.adapter;

import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** An object of a class that the processor is not compiled against. Null stays null. */
record Reflected(@Nullable Object value) {
  Reflected field(String name) throws ReflectiveOperationException {
    return value == null ? this : new Reflected(declared(value, name).get(value));
  }

  void set(String name, Object to) throws ReflectiveOperationException {
    if (value != null) {
      declared(value, name).set(value, to);
    }
  }

  /** Calls the public method of that name that takes the arguments. */
  Reflected call(String name, @Nullable Object... arguments) throws ReflectiveOperationException {
    if (value == null) {
      return this;
    }
    for (Method method : value.getClass().getMethods()) {
      if (method.getName().equals(name) && takes(method, arguments)) {
        method.setAccessible(true);
        return new Reflected(method.invoke(value, arguments));
      }
    }
    throw new NoSuchMethodException(name);
  }

  boolean isTrue() {
    return Boolean.TRUE.equals(value);
  }

  private static boolean takes(Method method, @Nullable Object[] arguments) {
    Class<?>[] types = method.getParameterTypes();
    boolean fits = types.length == arguments.length;
    for (int i = 0; fits && i < types.length; i++) {
      fits =
          arguments[i] == null
              || MethodType.methodType(types[i]).wrap().returnType().isInstance(arguments[i]);
    }
    return fits;
  }

  private static Field declared(Object owner, String name) throws NoSuchFieldException {
    for (Class<?> type = owner.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (field.getName().equals(name)) {
          field.setAccessible(true);
          return field;
        }
      }
    }
    throw new NoSuchFieldException(name);
  }
}
