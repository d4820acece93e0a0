package org.graphbase.ide;

/** What an item of an outline or a completion stands for. */
public enum ItemKind {
  GRAPH,
  SECTION,
  VERTEX,
  REFERENCE,
  KEYWORD,
  TYPE,
  LINK,
  NODE,
  DUMMY,
  RULE
}
