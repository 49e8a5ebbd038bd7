package dev.prodigram.processor.testing;

import static com.google.common.truth.Truth.assertThat;

import dev.prodigram.runtime.Parser;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What a compilation said and wrote. */
public final class Compiled {
  /**
   * A compiler's message, with the indentation of its later lines removed. The file is named like
   * its first type.
   */
  public record Message(boolean isError, String file, int line, String text) {}

  private final List<Message> messages;
  private final Map<String, byte[]> output;
  private final ClassLoader loader;

  Compiled(List<Message> messages, Map<String, byte[]> output, List<Path> jars)
      throws MalformedURLException {
    this.messages = messages;
    this.output = output;
    URL[] urls = new URL[jars.size()];
    for (int i = 0; i < urls.length; i++) {
      urls[i] = jars.get(i).toUri().toURL();
    }
    this.loader =
        new URLClassLoader(urls, Compiled.class.getClassLoader()) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            byte[] bytes = output.get(name.replace('.', '/') + ".class");
            return bytes == null
                ? super.findClass(name)
                : defineClass(name, bytes, 0, bytes.length);
          }
        };
  }

  public List<Message> messages() {
    return messages;
  }

  /** The one message, which must be an error with this code. */
  public Message onlyError(String code) {
    assertThat(messages).hasSize(1);
    assertThat(messages.get(0).isError()).isTrue();
    assertThat(messages.get(0).text()).startsWith("[" + code + "] ");
    return messages.get(0);
  }

  /** The generated sources, by their paths. */
  public Map<String, String> sources() {
    Map<String, String> sources = new TreeMap<>();
    output.forEach(
        (path, bytes) -> {
          if (path.endsWith(".java")) {
            sources.put(path, new String(bytes, StandardCharsets.UTF_8));
          }
        });
    return sources;
  }

  public String source(String className) {
    return new String(output.get(className.replace('.', '/') + ".java"), StandardCharsets.UTF_8);
  }

  /** Writes the class files to a folder, to stand in for a jar. */
  public Path writeTo(Path folder) throws IOException {
    assertThat(messages).isEmpty();
    for (Map.Entry<String, byte[]> file : output.entrySet()) {
      if (file.getKey().endsWith(".class")) {
        Files.createDirectories(folder.resolve(file.getKey()).getParent());
        Files.write(folder.resolve(file.getKey()), file.getValue());
      }
    }
    return folder;
  }

  /**
   * The parser of a grammar that compiled without an error. One with instance methods gets a new
   * instance.
   */
  public Parser<?> parser(String grammar) {
    assertThat(messages.stream().filter(Message::isError).toList()).isEmpty();
    try {
      Method method =
          Stream.of(loader.loadClass(grammar + "Parser").getMethods())
              .filter(each -> each.getName().equals("parser"))
              .findFirst()
              .orElseThrow();
      method.setAccessible(true);
      if (method.getParameterCount() == 0) {
        return (Parser<?>) method.invoke(null);
      }
      var constructor = method.getParameterTypes()[0].getDeclaredConstructor();
      constructor.setAccessible(true);
      return (Parser<?>) method.invoke(null, constructor.newInstance());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(grammar, e);
    }
  }

  public Class<?> load(String className) {
    try {
      return loader.loadClass(className);
    } catch (ClassNotFoundException e) {
      throw new LinkageError(className, e);
    }
  }

  /** The outcome of a parse, as {@link Outcome#of} words it. */
  public String parse(String grammar, String input) {
    return Outcome.of(parser(grammar), input);
  }
}
