package dev.prodigram.runtime;

import dev.prodigram.runtime.internal.print.PrintedToken;
import dev.prodigram.runtime.internal.print.TokenWriter;
import dev.prodigram.runtime.internal.print.TreePrinter;
import dev.prodigram.runtime.internal.print.ValueSpans;
import dev.prodigram.runtime.internal.syntax.SyntaxNode;
import dev.prodigram.runtime.internal.syntax.SyntaxParser;
import dev.prodigram.runtime.tree.Node;
import dev.prodigram.runtime.tree.Shapes;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A parsed text in which a node can be replaced, while every other character stays as it is. It is
 * immutable: each edit parses the new text and returns a new document.
 *
 * <pre>{@code
 * Document<Expr> document = ExprPrinter.edit(Source.of("x  *  2 # twice"));
 * for (Node<Var> use : document.root().find(Var.class)) {
 *   document = document.replace(use, new Add(a, b));
 * }
 * document.text(); // (a + b)  *  2 # twice
 * }</pre>
 *
 * <p>A node stands for its path, so one from an earlier document works as long as its path leads to
 * a value like its own.
 *
 * @param <T> the type of the grammar's value
 */
public final class Document<T> {
  private final TreePrinter printer;
  private final Parser<T> parser;
  private final Shapes shapes;
  private final Source source;
  private final Node<T> root;
  private final SyntaxNode syntax;

  /** By the nodes that {@link Node#in} gives for the root, once a span has been asked for. */
  private @Nullable IdentityHashMap<Node<?>, Span> spans;

  Document(TreePrinter printer, Parser<T> parser, Shapes shapes, Source source) {
    this.printer = printer;
    this.parser = parser;
    this.shapes = shapes;
    this.source = source;
    SyntaxParser parse = new SyntaxParser(parser.session(source));
    parse.run();
    root = shapes.root(parser.typed(parse.result()));
    syntax = parse.root();
  }

  /** The whole text. */
  public String text() {
    return source.text();
  }

  /** The tree that the text parses to. */
  public Node<T> root() {
    return root;
  }

  /**
   * A node's text, without any parentheses around it. The record needs no {@code Span} component.
   *
   * @throws IllegalArgumentException if the node has no text of its own, like an operator's enum
   *     constant, or a value that a method made up
   */
  public Span span(Node<?> node) {
    Node<?> own = node.in(root);
    if (!own.isLike(node.value())) {
      throw new IllegalArgumentException(
          "an earlier edit has moved or changed "
              + node
              + "; find it again from this document's root");
    }
    Span span = spans().get(own);
    if (span == null) {
      throw new IllegalArgumentException(
          node + " has no text of its own; replace a node around it");
    }
    return span;
  }

  /** A shared value's nodes get its places in order, provided that there are as many of each. */
  private synchronized IdentityHashMap<Node<?>, Span> spans() {
    if (spans == null) {
      IdentityHashMap<Object, List<Span>> places = ValueSpans.of(syntax, source, printer.tables);
      IdentityHashMap<Object, List<Node<?>>> nodes = new IdentityHashMap<>();
      root.walk(
          node -> nodes.computeIfAbsent(node.value(), key -> new ArrayList<>(1)).add(node.in(root)),
          node -> {});
      IdentityHashMap<Node<?>, Span> found = new IdentityHashMap<>(nodes.size());
      nodes.forEach(
          (value, holders) -> {
            List<Span> built = places.getOrDefault(value, List.of());
            for (int i = 0; built.size() == holders.size() && i < built.size(); i++) {
              found.put(holders.get(i), built.get(i));
            }
          });
      spans = found;
    }
    return spans;
  }

  /**
   * Puts a text in place of a node's, just as it is given.
   *
   * @throws ParseException if the whole no longer parses
   */
  public Document<T> replaceText(Node<?> node, String text) {
    return edited(span(node), text);
  }

  /**
   * Prints a value in place of a node's text, with parentheses or spaces if it needs them there.
   * The new document's tree is this one's with that node replaced.
   *
   * @throws IllegalArgumentException if the value cannot be printed there
   * @throws LimitException if the new text is past a limit, or the thread is interrupted
   */
  public Document<T> replace(Node<?> node, Object replacement) {
    Span span = span(node);
    Node<?> expected = node.in(root).replace(replacement);
    TokenWriter printed = printer.set(parser.sessions(), expected.value(), replacement);
    Set<String> candidates = new LinkedHashSet<>();
    String before = "";
    String after = "";
    for (int[] extent : printed.extents) {
      before = printed.spaceBefore(extent[0]);
      after = printed.spaceBefore(extent[1]);
      int start = printed.words.get(extent[0]).start;
      int end = start;
      for (PrintedToken word : printed.words.subList(extent[0], extent[1])) {
        end = word.text.isEmpty() ? end : word.start + word.text.length();
      }
      String text = printed.text.substring(start, end);
      candidates.add(
          text.replace(
              "\n" + indentation(printed.text, start),
              (text().contains("\r\n") ? "\r\n" : "\n") + indentation(text(), span.start())));
      candidates.add(text);
    }
    for (String text : candidates) {
      for (String padded : List.of(text, before + text, text + after, before + text + after)) {
        try {
          Document<T> edited = edited(span, padded);
          if (edited.root.isLike(expected.value())) {
            return edited;
          }
        } catch (LimitException limit) {
          throw limit;
        } catch (ParseException misread) {
          // The next candidate may fit.
        }
      }
    }
    throw new IllegalArgumentException(
        "the text around " + node + " would have to change too; replace a node around it");
  }

  private Document<T> edited(Span span, String text) {
    return new Document<>(
        printer,
        parser,
        shapes,
        Source.of(
            source.name(),
            text().substring(0, span.start()) + text + text().substring(span.end())));
  }

  private static String indentation(String text, int offset) {
    String line = text.substring(text.lastIndexOf('\n', offset - 1) + 1, offset);
    return line.substring(0, line.length() - line.stripLeading().length());
  }
}
