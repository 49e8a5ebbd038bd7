package dev.prodigram.processor;

import dev.prodigram.processor.adapter.Adapter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.FilerException;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/** Writes the classes of one compilation, over those of earlier builds but over no one else's. */
final class SourceWriter {
  private static final String CLASH = "another type or grammar's parser has that name. Rename one";

  private final Elements elements;
  private final Adapter adapter;
  private final Outputs outputs;
  private final Set<String> written = new HashSet<>();

  SourceWriter(Elements elements, Adapter adapter, Outputs outputs) {
    this.elements = elements;
    this.adapter = adapter;
    this.outputs = outputs;
  }

  boolean hasWritten(String key) {
    return written.contains(key);
  }

  /** Gives the reason if it cannot be done. */
  Optional<String> write(String key, String text, TypeElement origin) {
    if (!written.add(key)) {
      return Optional.of(CLASH);
    }
    Optional<TypeElement> existing = Optional.ofNullable(TypeKeys.find(elements, key));
    Optional<Path> source = existing.flatMap(adapter::sourceOf);
    try {
      if (source.isEmpty() && existing.filter(adapter::isFrozen).isPresent()) {
        return Optional.of(CLASH);
      }
      if (source.isPresent()) {
        Optional<Path> ours = outputs.locateSource(key);
        if (ours.isPresent() && !ours.equals(source)) {
          return Optional.of(CLASH);
        }
        if (ours.isPresent() && adapter.isFrozen(existing.orElseThrow())) {
          return refresh(ours.get(), text);
        }
      }
      adapter.write(key, text, existing, outputs.from(origin));
      return Optional.empty();
    } catch (FilerException e) {
      return Optional.of(CLASH);
    } catch (IOException | RuntimeException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  /** Gets rid of a class that an earlier build generated, and this one has not. */
  void discard(String key) {
    TypeElement type = hasWritten(key) ? null : TypeKeys.find(elements, key);
    Optional<Path> source = Optional.ofNullable(type).flatMap(adapter::sourceOf);
    try {
      if (type != null
          && source.isPresent()
          && source.equals(outputs.locateSource(key))
          && isGenerated(read(source.get()))) {
        adapter.discard(type);
      }
    } catch (IOException e) {
      // It has gone already.
    }
  }

  private static String read(Path file) throws IOException {
    return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
  }

  /** The folder of generated sources may be the user's own. */
  private static boolean isGenerated(String text) {
    return text.contains("Prodigram generates this class");
  }

  /** For a file in the folder of generated sources that the compiler has already read. */
  private static Optional<String> refresh(Path file, String text) throws IOException {
    String old = read(file);
    if (old.equals(text)) {
      return Optional.empty();
    }
    if (!isGenerated(old)) {
      return Optional.of(CLASH);
    }
    Files.writeString(file, text);
    return Optional.of(
        "an out-of-date copy is among the files being compiled. It is now up to date, so compile"
            + " again, and leave generated sources out of the compiler's arguments");
  }
}
