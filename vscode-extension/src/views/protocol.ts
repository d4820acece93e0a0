/** What the server, the extension and the graph's page tell one another. */

/** A range as LSP spells it. */
export interface Span {
  start: { line: number; character: number };
  end: { line: number; character: number };
}

/** A place in a layout. One unit is the typical gap between vertices, and y grows downwards. */
export interface Place {
  x: number;
  y: number;
}

export interface Vertex {
  /** The number of its record. */
  index: number;
  name: string;
  /** Whether it has edges that the drawing leaves out. */
  more: boolean;
  /** The position that the file gives it, for every vertex or for none; y grows downwards. */
  x?: number;
  y?: number;
  /** Its turn to be named: hubs have the lowest. */
  rank: number;
  /** These three are given if an attribute is chosen for them. The size multiplies the radius. */
  label?: string;
  colour?: string;
  size?: number;
}

/** An arc of a directed graph, or an arc and its mate. */
export interface Edge {
  arc: number;
  from: number;
  to: number;
  /** In decimal, since it may not fit a JavaScript number; "21/14" if its two arcs differ. */
  length: string;
}

/** Something that every vertex has, such as its degree or a utility field. */
export interface Attribute {
  key: string;
  title: string;
  numeric: boolean;
}

/** The result of graphbase.view.drawing. */
export interface Drawing {
  id: string;
  /** The sizes of the whole graph, in words. */
  summary: string;
  directed: boolean;
  /** False when only a neighbourhood is given. */
  whole: boolean;
  /** A small graph is always whole, a large one is whole on request, and a huge one never. */
  scale: "small" | "large" | "huge";
  /** The vertex in the middle of a neighbourhood. */
  centre?: number;
  /** Whether x and y hold positions, rather than other data. */
  geometric: boolean;
  vertices: Vertex[];
  edges: Edge[];
  attributes: Attribute[];
  /** What the colours mean. */
  legend: { text: string; colour: string }[];
  /** The vertex or edge at the cursor, such as "V3" or "A4". */
  focus?: string;
}

/** The result of graphbase.view.layout. */
export interface Arrangement {
  /** The layouts that apply, the automatic choice first. */
  layouts: string[];
  /** By the number of the vertex. */
  places: Record<number, Place>;
  /** The points that an edge passes through, by its `arc`. */
  bends: Record<number, Place[]>;
}

/** What the user has chosen to see. The first three are keys of attributes. */
export interface Choices {
  label?: string;
  colour?: string;
  size?: string;
  names?: "all" | "none";
  lengths?: "all" | "none";
}

/** The result of graphbase.view.about: what a tooltip says. */
export interface About {
  title: string;
  facts: [string, string][];
}

/** The result of graphbase.view.trees. An edge is named by its `arc`. */
export interface Trees {
  /** How many trees there are, in decimal. */
  count: string;
  first: number[];
  /** The edge that leaves and the edge that enters, at each step from the one asked for. */
  changes: [number, number][];
}

export type MarkingKind = "random" | "minimum" | "shares";

/** The result of graphbase.view.marking: one tree, or the share of all trees that hold each edge. */
export interface Marking {
  message: string;
  tree?: number[];
  shares?: Record<number, number>;
}

/** A drawing with its places. */
export interface Scene extends Arrangement {
  drawing: Drawing;
  choices: Choices;
  /** Absent once the user or an edit has changed the arrangement. */
  layout?: string;
  /** Whether the places owe nothing to the last scene's, so that the view should be fitted. */
  fresh: boolean;
  /** Changes whenever references such as V3 may have come to mean other records. */
  numbering: number;
}

/** A change to the text that is made in the drawing. A record is a reference such as "V3" or "A4". */
export type Change =
  | { what: "addVertex"; at: Place }
  | { what: "addEdge"; from: string; to: string; length: string }
  | { what: "rename"; record: string; name: string }
  | { what: "setLength"; record: string; length: string }
  | { what: "delete"; record: string }
  | { what: "keepLayout" };

export type FigureFormat = "svg" | "tikz" | "png";

export type ToGraphPage =
  /** All that follows is about another file. */
  | { kind: "file"; name: string }
  | { kind: "scene"; scene: Scene }
  | { kind: "focus"; record?: string }
  | { kind: "matched"; records: string[] }
  | { kind: "about"; record: string; about: About }
  | { kind: "trees"; trees: Trees; from: number; request: number }
  | { kind: "marking"; marking: Marking; request: number }
  | { kind: "noTrees"; message: string; request: number }
  | { kind: "rasterize"; svg: string }
  | { kind: "problem"; message: string };

export type FromGraphPage =
  | { kind: "select"; record: string }
  | { kind: "about"; record: string }
  | { kind: "find" }
  | { kind: "change"; change: Change; numbering: number }
  | { kind: "undo" | "redo" | "save" }
  | { kind: "move"; vertex: number; to: Place; numbering: number }
  | { kind: "arrange"; layout: string }
  | { kind: "choose"; choices: Choices }
  /** Without a centre, the neighbourhood is that of the cursor. */
  | { kind: "neighbourhood"; centre?: number }
  | { kind: "overview" }
  | { kind: "trees"; from: number; request: number }
  | { kind: "marking"; marking: MarkingKind; seed: number; request: number }
  | { kind: "noTrees" }
  | { kind: "export"; format: FigureFormat; marking?: Omit<Marking, "message"> };

/** What every page may send. */
export type FromAnyPage = { kind: "ready" } | { kind: "image"; base64: string };
