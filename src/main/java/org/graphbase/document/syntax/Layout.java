package org.graphbase.document.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphbase.document.buffer.Lines;
import org.graphbase.document.buffer.Text;
import org.graphbase.format.Format;
import org.graphbase.graph.RecordKind;
import org.graphbase.graph.UtilTypes;
import org.jspecify.annotations.Nullable;

/**
 * Where the parts of a file are. A dividing line that is misspelt still divides, and the place of a
 * missing one is told from the records around it, so that one accident does not spoil what follows.
 */
public final class Layout {
  private static final Pattern LAST_NUMBER = Pattern.compile("(?<![-\\d])\\d{1,10}$");

  private final Text text;
  private final @Nullable Header header;
  private final @Nullable ChecksumLine checksum;
  private final long statedChecksum;
  private final Sections sections;

  public final @Nullable Marker verticesMarker;
  public final @Nullable Marker arcsMarker;

  /** The first sign of a merge conflict above the checksum line. */
  public final @Nullable Marker conflictMarker;

  final @Nullable Marker checksumMarker;

  public Layout(Text text) {
    this.text = text;
    header = findHeader();
    List<Marker> markers = new ArrayList<>();
    for (int index = 0; index < text.chunks.length; index++) {
      for (Marker marker : Marker.in(text.chunks[index])) {
        markers.add(marker.movedDown(text.firstLines[index]));
      }
    }
    int last = text.lineCount() - 1;
    if (best(markers, Marker.Role.ARCS, 0, last) != null && isStartOfChecksum(trimmed(last))) {
      markers.add(new Marker(Marker.Role.CHECKSUM, last, false));
    }
    int graphStart = header == null ? 0 : header.line() + 1;
    checksumMarker = best(markers, Marker.Role.CHECKSUM, graphStart, text.lineCount());
    int end = checksumMarker == null ? text.lineCount() : checksumMarker.line();
    checksum = checksumMarker == null ? null : ChecksumLine.parse(end, trimmed(end));

    statedChecksum = checksum != null ? checksum.stated() : numberIn(trimmed(end));
    conflictMarker = best(markers, Marker.Role.CONFLICT, 0, end);
    verticesMarker = best(markers, Marker.Role.VERTICES, graphStart, end);
    int arcsFrom = verticesMarker == null ? graphStart : verticesMarker.line() + 1;
    arcsMarker = best(markers, Marker.Role.ARCS, arcsFrom, end);
    int limit = arcsMarker == null ? end : arcsMarker.line();
    int graphEnd =
        verticesMarker == null ? afterFirstRecord(graphStart, limit) : verticesMarker.line();
    int vertexStart = verticesMarker == null ? graphEnd : graphEnd + 1;
    int vertexEnd = arcsMarker == null ? firstArcLine(vertexStart, end) : limit;
    int arcStart = arcsMarker == null ? vertexEnd : vertexEnd + 1;
    sections = new Sections(graphStart, graphEnd, vertexStart, vertexEnd, arcStart, end);
  }

  public @Nullable Header header() {
    return header;
  }

  /** The header, if the grammar accepts it. */
  public Header.@Nullable Parsed parsedHeader() {
    return header instanceof Header.Parsed parsed ? parsed : null;
  }

  /** The checksum line, if the grammar accepts it. */
  public @Nullable ChecksumLine checksum() {
    return checksum;
  }

  /** The number on the checksum line, or -1. A misspelt line's number is still evidence. */
  public long statedChecksum() {
    return statedChecksum;
  }

  public Sections sections() {
    return sections;
  }

  /** Whether the file has a line, well spelt or not, above the records of a kind. */
  public boolean hasHeading(RecordKind kind) {
    return kind == RecordKind.GRAPH
        ? header != null
        : (kind == RecordKind.VERTEX ? verticesMarker : arcsMarker) != null;
  }

  /** Whether the file has a checksum line, well spelt or not. */
  public boolean hasChecksumLine() {
    return checksumMarker != null;
  }

  /** Whether there is enough of the format here to go on. */
  public boolean isGraphBase() {
    return header != null
        || (verticesMarker != null && verticesMarker.exact())
        || (arcsMarker != null && arcsMarker.exact());
  }

  /** A line without its trailing blanks. */
  public String trimmed(int line) {
    String content = text.line(line);
    int end = content.length();
    while (end > 0 && content.charAt(end - 1) == ' ') {
      end--;
    }
    return content.substring(0, end);
  }

  /** The first flawless header above the records; failing that, the line that is most like one. */
  private @Nullable Header findHeader() {
    int firstRecord = text.firstLine(0, text.lineCount(), line -> line.startsWith('"'));
    int limit = firstRecord < 0 ? text.lineCount() : firstRecord;
    Header best = null;
    for (int line = text.firstLine(0, limit, Layout::mayBeHeader);
        line >= 0;
        line = text.firstLine(line + 1, limit, Layout::mayBeHeader)) {
      Header candidate = Header.parse(line, trimmed(line));
      if (candidate instanceof Header.Parsed && UtilTypes.isValid(candidate.letters())) {
        return candidate;
      }
      best = best == null || likeness(candidate) >= likeness(best) ? candidate : best;
    }
    return best;
  }

  private static boolean mayBeHeader(Lines line) {
    int length = line.end - line.start;
    if (length < "*GraphBase".length() || length > RecordCursor.MAX_RECORD_BYTES) {
      return false;
    }
    String content = line.text();
    return content.contains("util_types")
        || (line.startsWith('*') && Marker.letters(content).startsWith("graphbase"));
  }

  /**
   * Whether a line is the start of "* Checksum". As the file's last line, it shows a cut, even if
   * it is too short to be known otherwise.
   */
  public static boolean isStartOfChecksum(String line) {
    return !line.isEmpty() && Format.CHECKSUM_START.startsWith(line);
  }

  private static int likeness(Header header) {
    return header instanceof Header.Parsed ? 2 : header.letters().isEmpty() ? 0 : 1;
  }

  private static @Nullable Marker best(List<Marker> markers, Marker.Role role, int from, int to) {
    Marker best = null;
    for (Marker marker : markers) {
      if (marker.role() == role && marker.line() >= from && marker.line() < to) {
        if (marker.exact()) {
          return marker;
        }
        best = best == null ? marker : best;
      }
    }
    return best;
  }

  private int afterFirstRecord(int from, int to) {
    int last =
        text.firstLine(
            from,
            to,
            line ->
                !line.isBlank()
                    && !line.isComment()
                    && !line.endsWith(',')
                    && !line.endsWith('\\'));
    return last < 0 ? to : last + 1;
  }

  private int firstArcLine(int from, int to) {
    boolean[] continued = {false};
    int first =
        text.firstLine(
            from,
            to,
            line -> {
              boolean found = !continued[0] && (line.startsWith('V') || line.startsWith('0'));
              continued[0] = line.endsWith(',') || line.endsWith('\\');
              return found;
            });
    return first < 0 ? to : first;
  }

  private static long numberIn(String line) {
    Matcher number = LAST_NUMBER.matcher(line);
    return number.find() ? Long.parseLong(number.group()) : -1;
  }
}
