package dev.prodigram.processor.testing;

import dev.prodigram.runtime.Document;
import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.tree.Node;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.stream.Stream;

/** Calls the printer and walker of a compiled grammar. */
public record Trees(Compiled compiled, String grammar) {
  public Object parse(String text) {
    return compiled.parser(grammar).parse(text);
  }

  public String print(Object value) {
    return (String) call("Printer", "print", value);
  }

  public String reprint(String text) {
    return print(parse(text));
  }

  public Document<?> edit(String text) {
    return (Document<?>) call("Printer", "edit", Source.of(text));
  }

  public Node<?> root(Object value) {
    return (Node<?>) call("Walker", "of", value);
  }

  /** A type that is nested in the grammar. */
  @SuppressWarnings("unchecked") // Tests handle values of any class as objects.
  public Class<Object> type(String name) {
    return (Class<Object>) compiled.load(grammar + "$" + name);
  }

  /** Calls a nested record's constructor. */
  public Object make(String name, Object... components) {
    try {
      var constructor = type(name).getDeclaredConstructors()[0];
      constructor.setAccessible(true);
      return constructor.newInstance(components);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }

  private Object call(String suffix, String name, Object argument) {
    try {
      Method method =
          Stream.of(compiled.load(grammar + suffix).getMethods())
              .filter(each -> each.getName().equals(name))
              .findFirst()
              .orElseThrow();
      method.setAccessible(true);
      if (method.getParameterCount() == 1) {
        return method.invoke(null, argument);
      }
      var constructor = method.getParameterTypes()[1].getDeclaredConstructor();
      constructor.setAccessible(true);
      return method.invoke(null, argument, constructor.newInstance());
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof RuntimeException thrown) {
        throw thrown;
      }
      throw new LinkageError(grammar, e.getCause());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(grammar, e);
    }
  }
}
