package org.graphbase.format;

import org.graphbase.graph.FieldType;
import org.graphbase.graph.Graph;

/** The fixed texts and the limits of the save format. */
public final class Format {
  /** The most bytes in a line, its end not counted. */
  public static final int MAX_LINE = 79;

  public static final int MAX_STRING = 4095;

  /** The most bytes of an id that are saved, so that it takes at most two lines. */
  public static final int MAX_ID = 154;

  public static final String HEADER_START = "* GraphBase graph (util_types ";
  public static final String VERTICES = "* Vertices";
  public static final String ARCS = "* Arcs";
  public static final String CHECKSUM_START = "* Checksum ";

  private Format() {}

  /** A header line, without its end. */
  public static String header(String letters, long vertexRecords, long arcRecords) {
    return HEADER_START + letters + "," + vertexRecords + "V," + arcRecords + "A)";
  }

  /** A value of a vertex or arc field as a file writes it. */
  public static String pointer(FieldType type, int target) {
    return target == Graph.NONE ? "0" : target == Graph.ONE ? "1" : "" + type.letter() + target;
  }

  /** Whether the C library saves a byte inside a string as it is. */
  public static boolean isPlain(int character) {
    return character >= ' ' && character <= '~' && character != '\\' && character != '"';
  }
}
