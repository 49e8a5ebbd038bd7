package dev.prodigram.processor;

import dev.prodigram.processor.adapter.Adapter;
import dev.prodigram.processor.problem.Problem;
import dev.prodigram.processor.reader.Address;
import dev.prodigram.processor.reader.Places.Place;
import dev.prodigram.processor.reader.Provenance;
import java.util.LinkedHashSet;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;

/**
 * Holds messages until the last round. Eclipse's compiler starts over when a generated class
 * replaces one that it knows, and then forgets the warnings so far.
 */
final class MessageQueue {
  private record Message(Problem problem, String type, Address address) {}

  private final ProcessingEnvironment environment;
  private final Adapter adapter;
  private final Set<Message> messages = new LinkedHashSet<>();

  MessageQueue(ProcessingEnvironment environment, Adapter adapter) {
    this.environment = environment;
    this.adapter = adapter;
  }

  void add(Problem problem, Place place) {
    String type =
        TypeKeys.of(environment.getElementUtils(), Provenance.topLevelOf(place.element()));
    messages.add(new Message(problem, type, Address.of(place)));
  }

  /** For an error in a type that cannot be found again by its name. */
  void printNow(Problem error, Element element) {
    environment.getMessager().printMessage(Diagnostic.Kind.ERROR, error.message(), element);
  }

  void flush() {
    for (Message message : messages) {
      Diagnostic.Kind kind =
          message.problem().code().isWarning() ? Diagnostic.Kind.WARNING : Diagnostic.Kind.ERROR;
      String text = message.problem().message();
      TypeElement type = TypeKeys.find(environment.getElementUtils(), message.type());
      if (type == null || !adapter.print(kind, text, type, message.address())) {
        environment.getMessager().printMessage(kind, text + "\n  in " + message.type());
      }
    }
    messages.clear();
  }
}
