import type cytoscape from "cytoscape";
import type { Drawing } from "../../src/views/protocol";
import { Canvas } from "../canvas";
import { between, distance, moved, ORIGIN, type Point } from "../geometry";
import { labelOf, labelWidth } from "../labels";
import { bow } from "./layout";
import { placeNames } from "./names";
import { graphStyles, type Traits, vertexSize } from "./style";
import type { TreeWalk } from "./treeWalk";

/** With more edges than this, their lengths would hide the graph. */
const MOST_LENGTHS = 30;

function edgesOf({ edges }: Drawing, places: Map<number, Point>): cytoscape.EdgeDefinition[] {
  const points = [...places.values()];
  const parallels = new Map<string, number>();
  return edges.map(({ arc, from, to, length }) => {
    const [start = ORIGIN, end = ORIGIN] = [places.get(from), places.get(to)];
    const rank = parallels.get(`${from} ${to}`) ?? 0;
    parallels.set(`${from} ${to}`, rank + 1);
    const bent = from === to ? 0 : bow(start, end, points, rank);
    const normal = { x: start.y - end.y, y: end.x - start.x };
    const reach = bent ? [moved(between(start, end), normal, bent / 2 / distance(start, end))] : [];
    return {
      data: { id: `A${arc}`, source: `V${from}`, target: `V${to}`, length, bow: bent, reach },
    };
  });
}

/** The picture of a graph. Its elements have the names of their records, such as V3 and A4. */
export class GraphView {
  readonly canvas: Canvas;
  private traits: Traits = { directed: false, longestName: 0, edges: 0, showsLengths: false };
  private margin = ORIGIN;

  constructor(parent: HTMLElement) {
    this.canvas = new Canvas(parent, "Drawing of the graph", {
      styles: (theme, zoom) => graphStyles(theme, zoom, this.traits),
      margin: () => this.margin,
      largestZoom: 2,
      restyled: () => this.placeNames(),
    });
  }

  /** The places of the vertices now, which the user may have dragged. */
  places(): Map<number, Point> {
    return new Map(
      this.canvas.cy.nodes().map((node) => [node.data("index"), { ...node.position() }]),
    );
  }

  draw(drawing: Drawing, places: Map<number, Point>): void {
    const nodes = drawing.vertices.map(({ index, name, more }) => ({
      data: { id: `V${index}`, index, label: labelOf(name) || `V${index}` },
      position: places.get(index),
      classes: more ? "more" : "",
    }));
    const longest = nodes.reduce(
      (most, { data }) => (data.label.length > most.length ? data.label : most),
      "",
    );
    const { directed, edges } = drawing;
    this.traits = {
      directed,
      longestName: longest.length,
      edges: edges.length,
      showsLengths: edges.length <= MOST_LENGTHS && edges.some(({ length }) => length !== "1"),
    };
    const around = edges.some(({ from, to }) => from === to) ? 60 : 40;
    this.margin = { x: Math.max(around, labelWidth(longest) / 2 + 10), y: around };
    this.canvas.replace([...nodes, ...edgesOf(drawing, places)]);
  }

  /** Marks a spanning tree and its last change, or else the record at the cursor. */
  mark(focus: string | undefined, walk: TreeWalk | undefined): void {
    const { cy } = this.canvas;
    const focused = cy.getElementById(focus ?? "");
    const [leaves, enters] = walk?.change ?? [];
    cy.batch(() => {
      cy.nodes(".focus").removeClass("focus");
      cy.edges().forEach((edge) => {
        const arc = Number(edge.id().slice(1));
        if (!walk)
          edge.classes(edge.connectedNodes().contains(focused) && focused.nonempty() ? "near" : "");
        else if (arc === leaves) edge.classes("leaves");
        else if (arc === enters) edge.classes("enters");
        else edge.classes(walk.tree.has(arc) ? "tree" : "spare");
      });
      if (!walk || focused.isNode()) focused.addClass("focus");
    });
    this.placeNames();
  }

  private placeNames(): void {
    placeNames(this.canvas.cy, vertexSize(this.traits, this.canvas.cy.zoom()));
  }
}
