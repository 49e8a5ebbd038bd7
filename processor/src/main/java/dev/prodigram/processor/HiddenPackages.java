package dev.prodigram.processor;

import dev.prodigram.processor.emit.GeneratedSource;
import dev.prodigram.processor.problem.Code;
import dev.prodigram.processor.problem.Problem;
import dev.prodigram.processor.problem.Problems;
import dev.prodigram.processor.reader.GrammarReader.Reading;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.util.Elements;

/**
 * Finds the one clash of names that no source can get round: two classes share a name, so one is
 * written in full, and a third class has the name that its package begins with.
 */
final class HiddenPackages {
  private HiddenPackages() {}

  /** Whether the sources are free of that. If not, it is reported. */
  static boolean check(
      List<GeneratedSource> sources, Reading reading, Elements elements, Problems problems) {
    String home = reading.header().type().packageName();
    for (GeneratedSource source : sources) {
      for (String name : source.namesInFull()) {
        String root = name.substring(0, name.indexOf('.'));
        Optional<String> hider =
            Stream.of(home.isEmpty() ? root : home + "." + root, "java.lang." + root)
                .filter(candidate -> elements.getTypeElement(candidate) != null)
                .findFirst();
        if (hider.isPresent()) {
          problems.add(
              new Problem(
                  Code.INACCESSIBLE,
                  reading.header().origin(),
                  "%s must write %s in full, since another type has that simple name, but the type %s hides that package. Rename one"
                      .formatted(source.className(), name, hider.get())));
          return false;
        }
      }
    }
    return true;
  }
}
