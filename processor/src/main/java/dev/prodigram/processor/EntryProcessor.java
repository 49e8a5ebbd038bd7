package dev.prodigram.processor;

import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** One of the two ways in. The first that a compiler calls does all the work for that compiler. */
abstract class EntryProcessor extends AbstractProcessor {
  /** Each processor may get its own wrapper of the environment, but all share these. */
  private static final Set<Elements> SERVED =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

  private @Nullable Outputs outputs;
  private @Nullable Compilation compilation;

  @Override
  public Set<String> getSupportedOptions() {
    return Set.of(ReportOption.NAME);
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  final void work(RoundEnvironment round) {
    if (SERVED.add(processingEnv.getElementUtils())) {
      outputs = new Outputs(processingEnv.getFiler());
    }
    if (outputs == null) {
      return;
    }
    if (compilation == null) {
      compilation = new Compilation(processingEnv, outputs);
    }
    Compilation current = compilation;
    if (round.processingOver()) {
      // Eclipse's builder goes on with the files that depend on these, and the same processor.
      compilation = null;
    }
    current.process(round);
  }
}
