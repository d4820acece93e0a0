/** What the server, the extension and the graph's page tell one another. */

/** A range as LSP spells it. */
export interface Span {
  start: { line: number; character: number };
  end: { line: number; character: number };
}

export interface Vertex {
  /** The number of its record. */
  index: number;
  name: string;
  /** Whether it has edges that the drawing leaves out. */
  more: boolean;
  /** Given for every vertex or for none; y grows downwards. */
  x?: number;
  y?: number;
}

/** An arc of a directed graph, or an arc and its mate. */
export interface Edge {
  arc: number;
  from: number;
  to: number;
  /** In decimal, since it may not fit a JavaScript number. */
  length: string;
}

/** The result of graphbase.view.drawing. */
export interface Drawing {
  id: string;
  /** The sizes of the whole graph, in words. */
  summary: string;
  directed: boolean;
  /** False when only the neighbourhood of the cursor is given. */
  whole: boolean;
  /** Whether the coordinates look like positions, rather than data that happens to be in x and y. */
  geometric: boolean;
  vertices: Vertex[];
  edges: Edge[];
  /** The vertex or edge at the cursor, such as "V3" or "A4". */
  focus?: string;
}

/** The result of graphbase.view.trees. An edge is named by its `arc`. */
export interface Trees {
  /** How many trees there are, in decimal. */
  count: string;
  first: number[];
  /** The edge that leaves and the edge that enters, at each step from the one asked for. */
  changes: [number, number][];
}

export type ToGraphPage =
  | { kind: "drawing"; drawing: Drawing; file: string }
  | { kind: "trees"; trees: Trees; from: number }
  | { kind: "noTrees"; message: string }
  | { kind: "problem"; message: string };

export type FromGraphPage = { kind: "select"; record: string } | { kind: "trees"; from: number };

/** What every page may send. */
export type FromAnyPage = { kind: "ready" } | { kind: "image"; base64: string };
