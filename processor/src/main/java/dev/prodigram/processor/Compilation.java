package dev.prodigram.processor;

import dev.prodigram.processor.adapter.Adapter;
import dev.prodigram.processor.problem.Code;
import dev.prodigram.processor.problem.Origin;
import dev.prodigram.processor.problem.Problem;
import dev.prodigram.processor.reader.CompactSources;
import dev.prodigram.processor.reader.GrammarReader;
import dev.prodigram.processor.reader.GrammarReader.Reading;
import dev.prodigram.processor.reader.Notes;
import dev.prodigram.processor.reader.Places.Place;
import dev.prodigram.processor.reader.Provenance;
import dev.prodigram.processor.reader.Strays;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/**
 * The rounds of one run of the compiler, which may be given all of a project or a single file.
 * Types are remembered by their {@link TypeKeys}, since elements do not outlive their round.
 */
final class Compilation {
  private final ProcessingEnvironment environment;
  private final Elements elements;
  private final Outputs outputs;
  private final Index index;
  private final Adapter adapter;
  private final SourceWriter writer;
  private final MessageQueue messages;

  /** The types that the compiler handed over, and that have not been looked at. */
  private final Set<String> roots = new LinkedHashSet<>();

  /** Grammars that have yet to be generated. */
  private final Set<String> waiting = new TreeSet<>();

  /** The qualified names of the grammars and other types that have a new entry in the index. */
  private final Set<String> indexed = new HashSet<>();

  Compilation(ProcessingEnvironment environment, Outputs outputs) {
    this.environment = environment;
    this.outputs = outputs;
    elements = environment.getElementUtils();
    index = new Index(outputs);
    adapter = Adapter.of(environment, index.classes());
    writer = new SourceWriter(elements, adapter, outputs);
    messages = new MessageQueue(environment, adapter);
  }

  void process(RoundEnvironment round) {
    CompactSources.check(round.getRootElements(), elements)
        .forEach(stray -> messages.printNow(stray.problem(), stray.place().element()));
    for (TypeElement root : ElementFilter.typesIn(round.getRootElements())) {
      TypeElement type = Provenance.topLevelOf(root);
      adapter.addRoot(type);
      if (!writer.hasWritten(keyOf(type))) {
        roots.add(keyOf(type));
        Strays.grammarsIn(type).stream()
            .filter(grammar -> !indexed.contains(grammar.getQualifiedName().toString()))
            .forEach(grammar -> waiting.add(keyOf(grammar)));
      }
    }
    if (!roots.isEmpty() || !waiting.isEmpty()) {
      work(round.processingOver());
    }
    if (round.processingOver()) {
      discardOrphans();
      messages.flush();
    }
  }

  /** The classes of a grammar that no longer exists would not compile. */
  private void discardOrphans() {
    Set<String> orphans = new TreeSet<>();
    Set<String> owned = new HashSet<>();
    for (Index.Entry entry : index.entries()) {
      boolean exists =
          indexed.contains(entry.owner()) || TypeKeys.find(elements, entry.owner()) != null;
      (exists ? owned : orphans).addAll(entry.outputs());
    }
    orphans.removeAll(owned);
    orphans.forEach(writer::discard);
  }

  private void work(boolean isLastRound) {
    Provenance provenance = new Provenance(elements, this::locate);
    GrammarReader reader = new GrammarReader(environment.getTypeUtils(), elements, provenance);
    Scope scope =
        new Scope(environment, adapter, grammar -> new Generation(environment, reader, grammar));
    scope.gather(
        find(roots),
        find(waiting),
        index.entries().stream().filter(entry -> !indexed.contains(entry.owner())).toList());
    List<TypeElement> classes =
        scope.types.stream()
            .filter(type -> provenance.kindOf(type) == Provenance.Kind.OWN_CLASS)
            .toList();
    if (!isLastRound && adapter.compileToo(classes)) {
      return;
    }
    roots.clear();
    waiting.clear();
    Reporter reporter = new Reporter(provenance, messages);
    List<Reading> readings = new ArrayList<>();
    for (Generation generation : scope.generations.values()) {
      if (!scope.affected.contains(generation.grammar)) {
        generation.check();
      } else if (generation.reading.inputs().stream().anyMatch(adapter::hasSyntaxError)) {
        // What is left of the grammar says nothing about the whole.
        record(generation, generation.writeStubs(writer));
        readings.add(generation.reading.unread());
        continue;
      } else if (generation.isUnresolved() && !isLastRound) {
        waiting.add(keyOf(generation.grammar));
        continue;
      } else {
        record(generation, generation.write(writer));
        ReportOption.apply(environment, outputs, generation.grammar, generation.reading);
      }
      reporter.add(generation.reading, generation.problems);
      readings.add(generation.reading);
    }
    // A grammar that waits may yet come to hold any type.
    Strays strays =
        new Strays(environment.getTypeUtils(), waiting.isEmpty() ? readings : List.of());
    for (TypeElement type : scope.types) {
      if (provenance.isOwn(type) && Notes.areNeededFor(type)) {
        strays.check(type);
        if (provenance.isSource(type)) {
          writeNotes(type);
          recordOutsider(type, scope);
        }
      }
    }
    strays.toList().forEach(reporter::print);
    reporter.flush();
  }

  private Provenance.Kind locate(TypeElement type) {
    if (adapter.isSource(type)) {
      return Provenance.Kind.SOURCE;
    }
    String file = type.getQualifiedName().toString().replace('.', '/') + ".class";
    return index.classes().filter(folder -> new File(folder.toFile(), file).isFile()).isPresent()
            && adapter.sourceOf(type).isPresent()
        ? Provenance.Kind.OWN_CLASS
        : Provenance.Kind.LIBRARY;
  }

  private void writeNotes(TypeElement type) {
    String key = TypeKeys.prefixOf(elements, type) + Notes.classNameFor(type);
    if (!writer.hasWritten(key)) {
      writer
          .write(key, Notes.sourceFor(type), type)
          .ifPresent(why -> fail(type, Notes.classNameFor(type), why));
    }
  }

  /** A grammar with errors may have been read in part, so it keeps its old inputs too. */
  private void record(Generation generation, List<String> generated) {
    Set<String> inputs = new TreeSet<>(Scope.namesOf(generation.reading.inputs()));
    if (generation.reading.declarations().isEmpty() || generation.problems.hasErrors()) {
      index
          .find(generation.grammar.getQualifiedName().toString())
          .ifPresent(old -> inputs.addAll(old.inputs()));
    }
    put(generation.grammar, inputs, generated);
  }

  /** Productions that no grammar reads are warned of, when a grammar comes to read their types. */
  private void recordOutsider(TypeElement type, Scope scope) {
    if (index.entries().stream().anyMatch(Index.Entry::isGrammar)
        && scope.generations.values().stream()
            .noneMatch(generation -> generation.reading.inputs().contains(type))) {
      put(type, Scope.namesOf(Strays.givenBy(environment.getTypeUtils(), type)), List.of());
    }
  }

  private void put(TypeElement owner, Collection<String> inputs, List<String> generated) {
    try {
      if (indexed.add(owner.getQualifiedName().toString())) {
        index.put(owner, inputs, generated);
      }
    } catch (IOException | RuntimeException e) {
      fail(owner, "the index of " + owner.getSimpleName(), String.valueOf(e.getMessage()));
    }
  }

  private void fail(TypeElement type, String what, String why) {
    Origin origin = new Origin(0, type.getSimpleName().toString());
    messages.add(
        new Problem(Code.INACCESSIBLE, origin, "cannot write " + what + ": " + why),
        new Place(type));
  }

  private String keyOf(TypeElement type) {
    return TypeKeys.of(elements, type);
  }

  private List<TypeElement> find(Set<String> keys) {
    return keys.stream().map(key -> TypeKeys.find(elements, key)).filter(Objects::nonNull).toList();
  }
}
