package dev.prodigram.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.partitioningBy;

import com.google.common.collect.Lists;
import dev.prodigram.processor.testing.Compiled;
import dev.prodigram.processor.testing.Compiler;
import dev.prodigram.processor.testing.Trees;
import dev.prodigram.runtime.Machine;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Gives the user's types and packages each name that generated code uses. The names are read from
 * that code, so a variable that is added to it is tried too.
 */
class NameClashTest {
  /** What bears the name. */
  enum Bearer {
    NEIGHBOUR,
    IMPORTED_TYPE,
    PACKAGE
  }

  /** Few enough that their grammar has coded states. */
  private static final int NAMES_PER_GRAMMAR = 12;

  private static final Pattern NOT_CODE =
      Pattern.compile("(?s)/\\*.*?\\*/|\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)++'");

  /** Any identifier but a method's, or one that is qualified. */
  private static final Pattern NAME = Pattern.compile("(?<![\\w.])[A-Za-z]\\w*+(?!\\()");

  private static final Set<String> NAMES = new TreeSet<>();

  @BeforeAll
  static void gatherNames() {
    List<Trial> trials =
        List.of(
            new Trial("coded", Bearer.NEIGHBOUR, List.of("Plain"), false),
            new Trial("tabled", Bearer.NEIGHBOUR, List.of("Plain", "range"), true));
    for (String source : compile(trials).sources().values()) {
      NAME.matcher(NOT_CODE.matcher(source).replaceAll(" "))
          .results()
          .map(MatchResult::group)
          .forEach(NAMES::add);
    }
    Stream.of(Machine.class.getDeclaredFields())
        .filter(field -> !Modifier.isPrivate(field.getModifiers()))
        .map(Field::getName)
        .forEach(NAMES::add);
    Stream.of(Machine.class.getDeclaredClasses()).map(Class::getSimpleName).forEach(NAMES::add);
    NAMES.removeIf(name -> name.endsWith("_Prodigram"));
    // Of a numbered series, the first is enough.
    NAMES.removeIf(
        name ->
            SourceVersion.isKeyword(name)
                || name.matches("var|yield|coded|tabled|Mine.*|.*(\\d\\d|[2-9])"));
    assertThat(NAMES).containsAtLeast("range", "cursor", "grammar", "Run", "List", "java", "all_");
  }

  @ParameterizedTest
  @EnumSource
  void anyNameWillDo(Bearer bearer) {
    List<String> names = NAMES.stream().filter(name -> isLegal(bearer, name)).toList();
    List<Trial> trials = new ArrayList<>();
    // Types named List and java together would leave no way to name java.util.List.
    Map<Boolean, List<String>> byCase =
        names.stream().collect(partitioningBy(name -> Character.isUpperCase(name.charAt(0))));
    for (List<String> some : byCase.values()) {
      trials.add(new Trial("tabled" + trials.size(), bearer, some, true));
    }
    if (bearer == Bearer.NEIGHBOUR) {
      for (List<String> few : Lists.partition(byCase.get(false), NAMES_PER_GRAMMAR)) {
        trials.add(new Trial("coded" + trials.size(), bearer, few, false));
      }
    }
    Compiled compiled = compile(trials);
    for (Trial trial : trials) {
      trial.check(compiled);
    }
  }

  /** The user's own source could not name a package that the platform has or hides. */
  private static boolean isLegal(Bearer bearer, String name) {
    return bearer != Bearer.PACKAGE
        || (!name.equals("java")
            && Object.class.getResource("/java/lang/" + name + ".class") == null);
  }

  private static Compiled compile(List<Trial> trials) {
    Compiled compiled =
        Compiler.JAVAC.compile(trials.stream().flatMap(Trial::sources).toArray(String[]::new));
    assertThat(compiled.messages()).isEmpty();
    return compiled;
  }

  /**
   * A grammar with an enum for each name, which has constants, static methods and an inverse.
   *
   * @param hasCursors also gives it an instance, and rules out coded states
   */
  private record Trial(String home, Bearer bearer, List<String> names, boolean hasCursors) {
    Stream<String> sources() {
      return Stream.concat(
          Stream.of(grammar()),
          IntStream.range(0, names.size()).boxed().flatMap(i -> Stream.of(type(i), box(i))));
    }

    void check(Compiled compiled) {
      assertWithMessage("coded states in %s", this)
          .that(compiled.source(home + ".MineParser").contains(" int run("))
          .isEqualTo(!hasCursors);
      Trees trees = new Trees(compiled, home + ".Mine");
      String text = each(i -> "<%1$d a%1$d <%1$d b%1$d <%1$d c%1$d 7 8".formatted(i), " ");
      Object tree = trees.parse(text);
      assertThat(tree.toString().replaceAll("[^A-Z]|M\\w+", ""))
          .isEqualTo("ABC".repeat(names.size()));
      assertThat(trees.parse(trees.print(tree))).isEqualTo(tree);
    }

    private String grammar() {
      return """
          package %s;
          import dev.prodigram.*;
          import dev.prodigram.runtime.Cursor;
          import java.util.List;
          @Grammar(start = Mine.MineAll.class) @Printable(except = {%s}) @Walkable
          class Mine {
            @Production("items*") record MineAll(List<MineItem> items) {}
            sealed interface MineItem permits %s {}
            %s
          }
          """
          .formatted(
              home,
              hasCursors ? "\"mineRead\"" : "",
              each(i -> "MineBox" + i, ", "),
              hasCursors ? "@Token(value = \"#\", skip = true) void skip(Cursor c) {}" : "");
    }

    private String box(int i) {
      return """
          package %s;
          import %s.%s;
          import dev.prodigram.Production;
          @Production("'<%4$d' mine") record MineBox%4$d(%3$s mine) implements Mine.MineItem {}
          """
          .formatted(home, packageOf(i), simpleName(i), i);
    }

    private String type(int i) {
      String name = simpleName(i);
      String source =
          """
          package %1$s;
          import dev.prodigram.Inverse;
          import dev.prodigram.Production;
          import dev.prodigram.Token;
          import dev.prodigram.runtime.Cursor;
          import java.lang.Integer;
          import java.util.List;
          import java.util.Optional;
          public enum %2$s {
            @Production("'a%3$d'") A, @Production("'b%3$d'") B, C;
            @Production("'c%3$d' digits:/[0-9]/ digits:/[0-9]/+")
            public static %2$s mineMake(`java.util.List`<`java.lang.Integer`> digits) { return C; }
            @Inverse("mineMake")
            public static `java.util.Optional`<`java.util.List`<`java.lang.Integer`>> undo(%2$s it) {
              return `java.util.Optional`.of(`java.util.List`.of(7, 8)).filter(any -> it == C);
            }
            %4$s
          }
          """
              .formatted(
                  packageOf(i),
                  name,
                  i,
                  hasCursors
                      ? "@Token(\"d%d\") public static %s mineRead(`dev.prodigram.runtime.Cursor` c) { return C; }"
                          .formatted(i, name)
                      : "");
      // A quoted class is imported, unless the enum has its name.
      return source
          .replaceAll("import [\\w.]+\\." + name + ";", "")
          .replaceAll("`([\\w.]+\\." + name + ")`", "$1")
          .replaceAll("`[\\w.]+\\.(\\w+)`", "$1");
    }

    private String packageOf(int i) {
      return switch (bearer) {
        case NEIGHBOUR -> home;
        case IMPORTED_TYPE -> home + ".other";
        case PACKAGE -> names.get(i) + "." + home;
      };
    }

    /** Types of one name must be written with their packages. */
    private String simpleName(int i) {
      return bearer == Bearer.PACKAGE ? "MineEnum" : names.get(i);
    }

    private String each(IntFunction<String> text, String separator) {
      return IntStream.range(0, names.size()).mapToObj(text).collect(joining(separator));
    }
  }
}
