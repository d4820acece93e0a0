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
  rules: Rule[];
}

/** The result of graphbase.ambit.state. */
export interface RunState {
  steps: number;
  finished: boolean;
  error?: string;
  message: string;
  next?: string;
  last?: {
    rule: string;
    success: boolean;
    changed: { from: number; link: string }[];
    matched: number[];
  };
  trace: string[];
  types: NodeType[];
  /** Of a large data graph, only those near the last match. */
  nodes: { id: number; type: string; name: string }[];
  links: { from: number; link: string; to: number; constant: boolean }[];
  totalNodes: number;
}

export type ToAmbitPage =
  | { kind: "rule"; types: NodeType[]; rule?: Rule }
  | { kind: "state"; state: RunState; data?: string }
  | { kind: "problem"; message: string };

export type FromAmbitPage =
  | { kind: "reset" | "back" | "step" | "run" | "chooseData" | "saveData" }
  | { kind: "goTo"; rule: string };
