package dev.prodigram.benchmarks.java;

import com.github.javaparser.JavaParser;
import com.github.javaparser.ParserConfiguration;
import dev.prodigram.samples.java.JavaSourceParser;
import java.util.Locale;

/** The parsers that are timed. Each builds its own tree from a string, and throws on bad syntax. */
enum Contender {
  PRODIGRAM {
    @Override
    Reading start() {
      return file -> JavaSourceParser.parse(file.text());
    }
  },
  JAVAC {
    @Override
    Reading start() throws ReflectiveOperationException {
      return new JavacReading();
    }
  },
  JAVAPARSER {
    @Override
    Reading start() {
      var configuration =
          new ParserConfiguration()
              .setLanguageLevel(ParserConfiguration.LanguageLevel.JAVA_17)
              .setStoreTokens(false)
              .setDetectOriginalLineSeparator(false);
      // These attach comments to nodes and validate the tree.
      configuration.getProcessors().clear();
      var parser = new JavaParser(configuration);
      return file -> {
        var result = parser.parse(file.text());
        if (!result.isSuccessful()) {
          throw new IllegalArgumentException(file.name() + ": " + result.getProblems());
        }
        return result;
      };
    }
  };

  /** A parser that is set up once for many files. */
  interface Reading {
    Object parse(SourceFile file) throws ReflectiveOperationException;
  }

  abstract Reading start() throws ReflectiveOperationException;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
