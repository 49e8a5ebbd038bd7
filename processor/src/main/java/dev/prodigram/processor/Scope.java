package dev.prodigram.processor;

import dev.prodigram.processor.adapter.Adapter;
import dev.prodigram.processor.reader.GrammarReader;
import dev.prodigram.processor.reader.Provenance;
import dev.prodigram.processor.reader.Strays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;

/**
 * All that one round must look at, for its messages and parsers to be those of a clean build: the
 * grammars that the compiled files belong to, and whatever shares a type with those.
 */
final class Scope {
  /** Each grammar, read. They are in an order that does not depend on what is being compiled. */
  final Map<TypeElement, Generation> generations;

  /** The grammars that may have changed. The others only have a say in what is unused. */
  final Set<TypeElement> affected = new LinkedHashSet<>();

  /** Every top-level type whose messages may have changed. */
  final Set<TypeElement> types = new LinkedHashSet<>();

  private final ProcessingEnvironment environment;
  private final Adapter adapter;
  private final Function<TypeElement, Generation> reader;
  private final Set<String> names = new TreeSet<>();

  Scope(
      ProcessingEnvironment environment,
      Adapter adapter,
      Function<TypeElement, Generation> reader) {
    this.environment = environment;
    this.adapter = adapter;
    this.reader = reader;
    generations =
        new TreeMap<>(
            Comparator.comparing(type -> TypeKeys.of(environment.getElementUtils(), type)));
  }

  /** Takes in compiled types, and what they lead to among the given entries of the index. */
  void gather(List<TypeElement> roots, List<TypeElement> grammars, List<Index.Entry> entries) {
    Set<String> compiled = new TreeSet<>(namesOf(roots));
    roots.forEach(this::addType);
    affected.addAll(grammars);
    // Another grammar may already have a parser of the same name.
    grammars.forEach(grammar -> compiled.add(addGrammar(grammar).parserName()));
    names.addAll(compiled);
    List<Index.Entry> left = entries;
    for (int known = -1; known < names.size(); ) {
      known = names.size();
      Map<Boolean, List<Index.Entry>> split =
          left.stream()
              .collect(
                  Collectors.partitioningBy(
                      entry -> entry.mentionsAny(names) || isIncomplete(entry)));
      left = split.getOrDefault(false, List.of());
      for (Index.Entry entry : split.getOrDefault(true, List.of())) {
        addEntry(entry, entry.mentionsAny(compiled) || isIncomplete(entry));
      }
    }
  }

  /** No compiled file stands for one that was deleted. */
  private boolean isIncomplete(Index.Entry entry) {
    return entry.outputs().stream().anyMatch(name -> find(name).isEmpty());
  }

  private void addEntry(Index.Entry entry, boolean isAffected) {
    Optional<TypeElement> owner =
        find(entry.owner()).filter(type -> !adapter.isLeftOver(Provenance.topLevelOf(type)));
    if (owner.isEmpty()) {
      return;
    }
    addType(Provenance.topLevelOf(owner.get()));
    // A type that the grammar no longer reads may have messages to lose, or one to gain.
    entry.inputs().stream()
        .flatMap(name -> find(name).stream())
        .filter(type -> !adapter.isLeftOver(type))
        .forEach(this::addType);
    if (GrammarReader.isGrammar(owner.get())) {
      addGrammar(owner.get());
      if (isAffected) {
        affected.add(owner.get());
      }
    }
  }

  private Generation addGrammar(TypeElement grammar) {
    Generation generation = generations.get(grammar);
    if (generation == null) {
      generation = reader.apply(grammar);
      generations.put(grammar, generation);
      generation.reading.inputs().forEach(this::addType);
    }
    return generation;
  }

  private void addType(TypeElement type) {
    if (types.add(type)) {
      names.add(type.getQualifiedName().toString());
      names.addAll(namesOf(Strays.givenBy(environment.getTypeUtils(), type)));
    }
  }

  private Optional<TypeElement> find(String name) {
    return Optional.ofNullable(TypeKeys.find(environment.getElementUtils(), name));
  }

  static List<String> namesOf(Collection<TypeElement> types) {
    return types.stream().map(type -> type.getQualifiedName().toString()).toList();
  }
}
