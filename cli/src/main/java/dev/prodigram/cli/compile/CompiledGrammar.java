package dev.prodigram.cli.compile;

import dev.prodigram.cli.io.CommandException;
import dev.prodigram.runtime.Parser;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;

/**
 * A {@code @Grammar} type whose classes are in memory. None of its code has run yet.
 *
 * @param name the type's simple name
 */
public record CompiledGrammar(String packageName, String name, ClassLoader classes) {
  /** The generated parser, with a fresh instance of the grammar type if it needs one. */
  public Parser<?> newParser() throws CommandException {
    try {
      Method factory = factory();
      factory.setAccessible(true);
      Object parser =
          factory.getParameterCount() == 0
              ? factory.invoke(null)
              : factory.invoke(null, instantiate(factory.getParameterTypes()[0]));
      return (Parser<?>) parser;
    } catch (ReflectiveOperationException | LinkageError failure) {
      throw new CommandException(Messages.cannotStart(name, failure));
    }
  }

  private Method factory() throws ReflectiveOperationException {
    String parser = (packageName.isEmpty() ? "" : packageName + ".") + name + "Parser";
    return Arrays.stream(classes.loadClass(parser).getDeclaredMethods())
        .filter(method -> method.getName().equals("parser"))
        .min(Comparator.comparingInt(Method::getParameterCount))
        .orElseThrow(() -> new NoSuchMethodException(parser + ".parser"));
  }

  private static Object instantiate(Class<?> grammar)
      throws CommandException, ReflectiveOperationException {
    try {
      Constructor<?> constructor = grammar.getDeclaredConstructor();
      constructor.setAccessible(true);
      return constructor.newInstance();
    } catch (NoSuchMethodException | InstantiationException impossible) {
      throw new CommandException(Messages.noInstance(grammar));
    }
  }
}
