/** What the server, the extension and the AMBIT/G page tell one another. */
import type { Span } from "./protocol";

export type Compass = "n" | "ne" | "e" | "se" | "s" | "sw" | "w" | "nw";

export interface NodeType {
  name: string;
  shape: string;
  links: { name: string; origin?: Compass }[];
}

export interface Rule {
  name: string;
  range: Span;
  success?: string;
  failure?: string;
  /** A node without a name is a dummy. */
  nodes: { id: number; type?: string; name?: string; label: string; notNames: string[] }[];
  links: { from: number; link: string; to: number; set: boolean }[];
}

/** The result of graphbase.ambit.describe. */
export interface Program {
  types: NodeType[];
  /** Whether the data is an ordinary graph, seen through the built-in types. */
  usesGraph: boolean;
  rules: Rule[];
}

export interface Step {
  rule: string;
  success: boolean;
  changed: { from: number; link: string }[];
  matched: number[];
  /** What each dummy stood for, as far as the match came. */
  dummies: { dummy: string; node: number; name: string }[];
  /** The link that failed: its place in the rule's links, and its node and name in the data. */
  mismatch?: { place: number; from: number; link: string; message: string };
}

/** The result of graphbase.ambit.state. */
export interface RunState {
  steps: number;
  finished: boolean;
  error?: string;
  message: string;
  next?: string;
  last?: Step;
  trace: string[];
  types: NodeType[];
  /** Of a large data graph, only those near the last match. A `record` is such as "V3". */
  nodes: { id: number; type: string; name: string; record?: string }[];
  links: { from: number; link: string; to: number; constant: boolean }[];
  totalNodes: number;
}

export type ToAmbitPage =
  | { kind: "rule"; types: NodeType[]; rule?: Rule }
  | { kind: "state"; state: RunState; data?: string; usesGraph: boolean }
  | { kind: "problem"; message: string };

export type FromAmbitPage =
  | { kind: "reset" | "back" | "step" | "run" | "chooseData" | "saveData" }
  | { kind: "goTo"; rule: string };
