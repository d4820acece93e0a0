package org.graphbase.bench;

/** The other programs that the table can compare with. */
enum Peer {
  RESTORE,
  RESAVE,
  GENERATE,
  TREES,
  COUNT,
  LINBOX,
  SUPERLU,
  PLANE,
  GRAPHML,
  EDGES,
  PAIRS,
  SFDP
}
