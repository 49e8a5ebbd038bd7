package dev.prodigram.samples.toml;

import static java.util.Objects.requireNonNull;

import dev.prodigram.runtime.ActionException;
import dev.prodigram.runtime.Span;
import dev.prodigram.samples.toml.Toml.Array;
import dev.prodigram.samples.toml.Toml.ArrayHeader;
import dev.prodigram.samples.toml.Toml.Expression;
import dev.prodigram.samples.toml.Toml.Name;
import dev.prodigram.samples.toml.Toml.Pair;
import dev.prodigram.samples.toml.Toml.Table;
import dev.prodigram.samples.toml.Toml.TableHeader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Folds pairs and headers into a table, and refuses whatever would define something twice. */
final class TableBuilder {
  /** How a key got its meaning, which decides what may add to it later. */
  private enum Kind {
    /** By a pair. Nothing may add to it, even if it is an inline table or an array. */
    VALUE("a value"),
    /** As {@code a} does by {@code [a.b]}. It may still be defined. */
    IMPLIED("a table"),
    HEADER("a table"),
    DOTTED("a table by a dotted key"),
    ARRAY("an array of tables");

    final String description;

    Kind(String description) {
      this.description = description;
    }
  }

  /** What a key means so far. For an array of tables, {@code table} is the last element. */
  private record Definition(Kind kind, Span span, @Nullable TableBuilder table, List<Toml> array) {}

  private final Map<String, Toml> entries = new LinkedHashMap<>();

  /** The keys that hold tables. */
  private final Map<String, Definition> definitions = new HashMap<>();

  /** The other keys. They are most, and only an error needs to find one. */
  private final List<Name> valueNames = new ArrayList<>();

  /** A view, so that finishing takes no walk over tables that may nest to any depth. */
  private final Table view = new Table(Collections.unmodifiableMap(entries));

  private TableBuilder() {}

  static Table build(List<? extends Expression> expressions) {
    var root = new TableBuilder();
    TableBuilder current = root;
    for (Expression expression : expressions) {
      if (expression instanceof Pair pair) {
        current.parentOf(pair.key(), Kind.DOTTED).defineValue(pair.key(), pair.value());
      } else if (expression instanceof TableHeader header) {
        current = root.parentOf(header.key(), Kind.IMPLIED).defineTable(header.key());
      } else if (expression instanceof ArrayHeader header) {
        current = root.parentOf(header.key(), Kind.IMPLIED).appendTable(header.key());
      }
    }
    return root.view;
  }

  /** Follows all but the key's last name, and makes the missing tables as {@code made}. */
  private TableBuilder parentOf(Toml.Key key, Kind made) {
    TableBuilder parent = this;
    for (int i = 0; i < key.names().size() - 1; i++) {
      Name name = key.names().get(i);
      Definition known = parent.definitionOf(name);
      if (known == null || (known.kind() == Kind.IMPLIED && made == Kind.DOTTED)) {
        parent = parent.open(name, made);
      } else if (known.table() != null && (made == Kind.IMPLIED || known.kind() == Kind.DOTTED)) {
        parent = known.table();
      } else {
        throw clash(key, name, known);
      }
    }
    return parent;
  }

  private void defineValue(Toml.Key key, Toml value) {
    Name name = last(key);
    if (entries.putIfAbsent(name.text(), value) != null) {
      throw clash(key, name, requireNonNull(definitionOf(name)));
    }
    valueNames.add(name);
  }

  private @Nullable Definition definitionOf(Name name) {
    Definition table = definitions.get(name.text());
    if (table != null || !entries.containsKey(name.text())) {
      return table;
    }
    Name first =
        valueNames.stream().filter(it -> it.text().equals(name.text())).findFirst().orElseThrow();
    return new Definition(Kind.VALUE, first.span(), null, List.of());
  }

  private TableBuilder defineTable(Toml.Key key) {
    Name name = last(key);
    Definition known = definitionOf(name);
    if (known != null && known.kind() != Kind.IMPLIED) {
      throw clash(key, name, known);
    }
    return open(name, Kind.HEADER);
  }

  private TableBuilder appendTable(Toml.Key key) {
    Name name = last(key);
    Definition known = definitionOf(name);
    if (known != null && known.kind() != Kind.ARRAY) {
      throw clash(key, name, known);
    }
    var element = new TableBuilder();
    List<Toml> array = known == null ? new ArrayList<>() : known.array();
    array.add(element.view);
    definitions.put(name.text(), new Definition(Kind.ARRAY, name.span(), element, array));
    entries.putIfAbsent(name.text(), new Array(Collections.unmodifiableList(array)));
    return element;
  }

  /** Gives a table that is new, or so far only implied, its kind. */
  private TableBuilder open(Name name, Kind kind) {
    Definition implied = definitions.get(name.text());
    TableBuilder table = implied == null ? new TableBuilder() : requireNonNull(implied.table());
    definitions.put(name.text(), new Definition(kind, name.span(), table, List.of()));
    entries.put(name.text(), table.view);
    return table;
  }

  private static Name last(Toml.Key key) {
    return key.names().get(key.names().size() - 1);
  }

  private static ActionException clash(Toml.Key key, Name name, Definition known) {
    Span path = key.span().source().span(key.span().start(), name.span().end());
    return new ActionException(
        path,
        path.text()
            + " is already defined on line "
            + known.span().line()
            + ", as "
            + known.kind().description);
  }
}
