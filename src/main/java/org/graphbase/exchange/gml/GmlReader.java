package org.graphbase.exchange.gml;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.graphbase.exchange.builder.ImportBuilder;
import org.graphbase.exchange.common.Entities;
import org.graphbase.exchange.common.Faults;
import org.graphbase.exchange.common.Notes;
import org.graphbase.exchange.common.TextCursor;
import org.graphbase.support.GraphBaseException;

/** Reads the Graph Modelling Language: lists of keys, each with a number, a string or a list. */
public final class GmlReader {
  private final TextCursor cursor;
  private final ImportBuilder builder;
  private int graphs;
  private int depth;
  private boolean directed;

  private GmlReader(String text, ImportBuilder builder) {
    this.cursor = new TextCursor(text);
    this.builder = builder;
  }

  public static void read(String text, ImportBuilder builder) {
    new GmlReader(text, builder).file();
  }

  private void file() {
    for (skipBlanks(); cursor.peek() != TextCursor.END; skipBlanks()) {
      if (key().equals("graph") && graphs++ == 0) {
        list(this::graphEntry);
      } else {
        value();
      }
    }
    if (graphs == 0) {
      throw Faults.at(cursor.line(), "the file ends without a graph [ ... ].");
    } else if (directed) {
      builder.directAll();
    }
    builder.notes.moreGraphs(graphs - 1);
  }

  private void graphEntry(String key) {
    int line = cursor.line();
    switch (key) {
      case "node" -> {
        Map<String, String> node = attributes();
        builder.vertices.declare(required(node, "node", "id", line), node, line);
      }
      case "edge" -> {
        Map<String, String> edge = attributes();
        String source = required(edge, "edge", "source", line);
        String target = required(edge, "edge", "target", line);
        builder.edgeAttributes.putAll(builder.edge(source, target, false, line), edge);
      }
      case "directed" -> {
        String flag = value();
        if (!flag.equals("0") && !flag.equals("1")) {
          throw Faults.at(line, "directed is " + Notes.quoted(flag) + ", not 0 or 1.");
        }
        directed = flag.equals("1");
      }
      case "multigraph" -> {
        if (value().equals("1")) {
          builder.listsEachEdgeOnce();
        }
      }
      case "version" -> value();
      default -> builder.graphAttributes.column(key).put(0, value());
    }
  }

  private Map<String, String> attributes() {
    Map<String, String> attributes = new LinkedHashMap<>();
    list(
        key -> {
          int start = cursor.offset();
          if (attributes.put(key, value()) != null && key.matches("id|source|target|weight")) {
            throw cursor.fault(start, key + " is given twice.");
          }
        });
    return attributes;
  }

  private static String required(
      Map<String, String> attributes, String owner, String key, int line) {
    String value = attributes.remove(key);
    if (value == null) {
      throw Faults.at(line, "this " + owner + " has no " + key + ".");
    }
    return value;
  }

  /** Reads a list, and leaves each key's value to a reader. */
  private void list(Consumer<String> entry) {
    int start = cursor.offset();
    if (!cursor.take("[")) {
      throw expected("\"[\"");
    } else if (++depth > Faults.MAX_DEPTH) {
      throw cursor.fault(start, Faults.TOO_DEEP);
    }
    for (skipBlanks(); !cursor.take("]"); skipBlanks()) {
      if (cursor.peek() == TextCursor.END) {
        throw cursor.fault(start, "this [ is never closed.");
      }
      entry.accept(key());
    }
    depth--;
  }

  private String key() {
    if (!Character.isLetter(cursor.peek()) && cursor.peek() != '_') {
      throw expected("a key");
    }
    String key = word();
    skipBlanks();
    return key;
  }

  /** Reads a number or a string. A list is skipped, and a placeholder is returned for it. */
  private String value() {
    int start = cursor.offset();
    if (cursor.peek() == '[') {
      list(key -> value());
      return "[...]";
    } else if (cursor.take("\"")) {
      String text = cursor.takeWhile(unit -> unit != '"');
      if (!cursor.take("\"")) {
        throw cursor.fault(start, "this quote is never closed.");
      }
      return Entities.decode(text);
    } else if (cursor.peek() == ']' || cursor.peek() == TextCursor.END) {
      throw expected("a value");
    }
    return word();
  }

  private String word() {
    return cursor.takeWhile(
        unit -> !TextCursor.isSpace(unit) && unit != '[' && unit != ']' && unit != '"');
  }

  private void skipBlanks() {
    for (cursor.skipWhile(TextCursor::isSpace);
        cursor.peek() == '#';
        cursor.skipWhile(TextCursor::isSpace)) {
      cursor.takeLine();
    }
  }

  private GraphBaseException expected(String what) {
    int start = cursor.offset();
    String found = cursor.takeWhile(unit -> !TextCursor.isSpace(unit));
    return cursor.fault(
        start,
        "expected "
            + what
            + ", but found "
            + (found.isEmpty() ? "the end of the file." : Notes.quoted(found) + "."));
  }
}
