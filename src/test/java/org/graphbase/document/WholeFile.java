package org.graphbase.document;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.graphbase.grammar.SaveFileLexer;
import org.graphbase.grammar.SaveFileParser;
import org.graphbase.graph.RecordKind;

/**
 * A reader of .gb files as someone would write it from SaveFileParser.g4 alone: the rule {@code
 * file}, and the conditions in that grammar's first comment, but for the checksum.
 */
final class WholeFile {
  private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");
  private static final Pattern STRING_BREAK = Pattern.compile("\\\\ *(\r\n|\r|\n)");
  private static final Pattern HEADER =
      Pattern.compile(
          "\\*\\s*GraphBase\\s*graph\\s*\\(util_types\\s*[ZIVSA]{14},\\s*[+-]?\\d+V,\\s*[+-]?\\d");

  /** A record, with its values as they are written. */
  record Parsed(int firstLine, int lastLine, List<String> values) {}

  final SaveFileParser.FileContext tree;
  private final String text;
  private final int[] lineEnds;

  private WholeFile(String text, SaveFileParser.FileContext tree) {
    this.text = text;
    this.tree = tree;
    lineEnds = LINE_END.matcher(text).results().mapToInt(MatchResult::end).toArray();
  }

  /** The file, or null if the grammar rejects it. */
  static WholeFile parse(String text) {
    SaveFileParser parser =
        new SaveFileParser(new CommonTokenStream(new SaveFileLexer(CharStreams.fromString(text))));
    parser.removeErrorListeners();
    SaveFileParser.FileContext tree = parser.file();
    return parser.getNumberOfSyntaxErrors() > 0 ? null : new WholeFile(text, tree);
  }

  String letters() {
    return tree.header().LETTERS() == null ? "" : tree.header().LETTERS().getText();
  }

  /** Counts from 0, and unlike ANTLR takes a lone CR for the end of a line. */
  int line(Token token) {
    int found = Arrays.binarySearch(lineEnds, token.getStartIndex());
    return found >= 0 ? found + 1 : -found - 1;
  }

  List<Parsed> records(RecordKind kind) {
    List<? extends ParserRuleContext> records =
        switch (kind) {
          case GRAPH -> List.of(tree.graphRecord());
          case VERTEX -> tree.vertexRecord();
          case ARC -> tree.arcRecord();
        };
    return records.stream().map(this::parsed).toList();
  }

  boolean hasTheRightFields() {
    if (!letters().matches("[ZIVSA]{14}")
        || tree.comment().stream().anyMatch(line -> HEADER.matcher(line.getText()).lookingAt())) {
      return false;
    }
    return haveTypes(RecordKind.VERTEX, "SA" + letters().substring(0, 6))
        && haveTypes(RecordKind.ARC, "VAI" + letters().substring(6, 8))
        && haveTypes(RecordKind.GRAPH, "SII" + letters().substring(8));
  }

  boolean keepsTheLimits() {
    String above = text.substring(0, tree.checksum().start.getStartIndex());
    int mark = tree.BYTE_ORDER_MARK() == null ? 0 : tree.BYTE_ORDER_MARK().getText().length();
    return above.substring(mark).lines().allMatch(line -> line.length() <= 79)
        && tree.graphRecord().name.getText().lines().count() <= 2
        && new BigInteger(tree.header().vertices.getText()).equals(count('V'))
        && new BigInteger(tree.header().arcs.getText()).equals(count('A'))
        && Arrays.stream(RecordKind.values())
            .flatMap(kind -> records(kind).stream())
            .flatMap(record -> record.values.stream())
            .allMatch(this::isInRange);
  }

  private Parsed parsed(ParserRuleContext record) {
    List<String> values = new ArrayList<>();
    for (int child = 0; child < record.getChildCount(); child += 2) {
      values.add(record.getChild(child).getText());
    }
    return new Parsed(line(record.start), line(record.stop), values);
  }

  private boolean haveTypes(RecordKind kind, String letters) {
    String types = letters.replace("Z", "");
    for (Parsed record : records(kind)) {
      if (record.values.size() != types.length()) {
        return false;
      }
      for (int at = 0; at < types.length(); at++) {
        if (!hasType(record.values.get(at), types.charAt(at))) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean hasType(String value, char type) {
    return switch (type) {
      case 'S' -> value.startsWith("\"");
      case 'V' -> value.matches("V\\d*|0|1");
      case 'A' -> value.matches("A\\d*|0");
      default -> value.matches("-?\\d*");
    };
  }

  private boolean isInRange(String value) {
    if (value.startsWith("\"")) {
      return value.indexOf(0) < 0 && STRING_BREAK.matcher(value).replaceAll("").length() <= 4097;
    } else if (value.startsWith("V") || value.startsWith("A")) {
      return new BigInteger("0" + value.substring(1)).compareTo(count(value.charAt(0))) < 0;
    }
    return value.length() <= 1 || new BigInteger(value).bitLength() < Long.SIZE;
  }

  private BigInteger count(char kind) {
    return BigInteger.valueOf((kind == 'V' ? tree.vertexRecord() : tree.arcRecord()).size());
  }
}
