import type { Scene } from "../../src/views/protocol";
import type { Look } from "../canvas";
import type { Point } from "../geometry";

/** What is shown of the spanning trees. Edges are named by their `arc`. */
export interface TreeMarks {
  tree?: ReadonlySet<number>;
  /** The edge that left and the edge that entered to make that tree. */
  change?: [number, number];
  shares?: Record<number, number>;
}

/** What stands out in a drawing. Records are references such as "V3" and "A4". */
export interface Marks {
  focus?: string;
  matched: string[];
  trees?: TreeMarks;
}

/** One way of showing a scene on the canvas. */
export interface Picture extends Omit<Look, "largestZoom"> {
  draw(scene: Scene): void;
  clear(): void;
  mark(marks: Marks): void;
  /** The vertex at a point of the screen, other than one that is being dragged. */
  vertexAt(point: Point, except?: string): string | undefined;
}
