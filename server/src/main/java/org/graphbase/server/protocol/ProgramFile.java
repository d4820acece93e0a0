package org.graphbase.server.protocol;

import org.graphbase.ambit.Program;
import org.graphbase.text.Position;

/** An open .ambit file. */
public interface ProgramFile extends OpenFile {
  Program program();

  /** The text of a line up to a position. */
  String lineBefore(Position position);
}
