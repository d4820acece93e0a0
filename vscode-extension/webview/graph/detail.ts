import type cytoscape from "cytoscape";
import type { Scene } from "../../src/views/protocol";
import type { Canvas, Styles } from "../canvas";
import { distance, ORIGIN, type Point } from "../geometry";
import { labelWidth } from "../labels";
import type { Theme } from "../theme";
import { NameSpace, percentOf, textOf } from "./names";
import type { Marks, Picture } from "./picture";
import { pointOf, routesOf } from "./routes";
import { graphStyles, type Traits, vertexSize } from "./style";

/** With more edges than this, their lengths would hide the graph. */
const MOST_LENGTHS = 30;

/** How many pixels beside a vertex still count as on it. */
const SLACK = 4;

const NO_TRAITS: Traits = {
  directed: false,
  longestName: 0,
  edges: 0,
  showsLengths: false,
  fewEdges: true,
  namesFitInside: true,
};

function edgeClass(arc: number, { tree, change, shares }: NonNullable<Marks["trees"]>): string {
  if (shares) return "shaded";
  if (arc === change?.[0]) return "leaves";
  if (arc === change?.[1]) return "enters";
  return tree?.has(arc) ? "tree" : "spare";
}

/** A small graph or a neighbourhood, as Cytoscape's elements, named like their records: V3, A4. */
export class Detail implements Picture {
  private traits = NO_TRAITS;
  private names: Scene["choices"]["names"];
  private room = ORIGIN;

  constructor(private readonly canvas: Canvas) {}

  styles(theme: Theme, zoom: number): Styles {
    return graphStyles(theme, zoom, this.traits);
  }

  margin(): Point {
    return this.room;
  }

  draw(scene: Scene): void {
    const { directed, vertices, edges } = scene.drawing;
    const { names, lengths } = scene.choices;
    const nodes = vertices.map((vertex) => {
      const { index, rank, colour, size = 1, more } = vertex;
      return {
        data: { id: `V${index}`, label: textOf(vertex), rank, size, ...(colour && { colour }) },
        position: pointOf(scene.places[index]),
        classes: more ? "more" : "",
      };
    });
    const longest = nodes.reduce(
      (most, { data }) => (data.label.length > most.length ? data.label : most),
      "",
    );
    const fewEdges = edges.length <= MOST_LENGTHS;
    this.names = names;
    this.traits = {
      directed,
      longestName: longest.length,
      edges: edges.length,
      fewEdges,
      showsLengths: lengths
        ? lengths === "all"
        : fewEdges && edges.some(({ length }) => length !== "1"),
      namesFitInside: names !== "none" && vertices.every(({ colour, size }) => !colour && !size),
    };
    const around = edges.some(({ from, to }) => from === to) ? 60 : 40;
    this.room = { x: Math.max(around, labelWidth(longest) / 2 + 10), y: around };
    const routes = routesOf(scene);
    const lines = edges.map(({ arc, from, to, length }, at) => ({
      data: { id: `A${arc}`, source: `V${from}`, target: `V${to}`, length, ...routes[at] },
    }));
    this.canvas.replace([...nodes, ...lines]);
  }

  /** Follows a vertex that has been moved. */
  reroute(scene: Scene): void {
    const { cy } = this.canvas;
    const routes = routesOf(scene);
    cy.batch(() => {
      for (const [at, { arc }] of scene.drawing.edges.entries())
        cy.getElementById(`A${arc}`).data(routes[at] ?? {});
    });
  }

  clear(): void {
    this.canvas.cy.elements().remove();
  }

  mark({ focus, matched, trees }: Marks): void {
    const { cy } = this.canvas;
    const focused = cy.getElementById(focus ?? "");
    cy.batch(() => {
      cy.nodes().removeClass("focus matched");
      cy.edges().forEach((edge) => {
        const arc = Number(edge.id().slice(1));
        const near = edge.source().id() === focus || edge.target().id() === focus;
        if (trees?.shares) {
          const share = trees.shares[arc] ?? 0;
          edge.data({ share, percent: percentOf(share) });
        }
        edge.classes(trees ? edgeClass(arc, trees) : near ? "near" : "");
      });
      focused.addClass(!trees || focused.isNode() ? "focus" : "picked");
      for (const record of matched) cy.getElementById(record).addClass("matched");
    });
    this.restyled();
  }

  vertexAt(point: Point, except?: string): string | undefined {
    const away = (node: cytoscape.NodeSingular) =>
      node.id() === except
        ? Infinity
        : distance(node.renderedPosition(), point) - node.renderedWidth() / 2;
    const { value, ele } = this.canvas.cy.nodes().min(away);
    return value <= SLACK ? ele.id() : undefined;
  }

  /**
   * Names the vertices for which there is room: first those at the cursor, and then the hubs. A name
   * goes on the side of its vertex that has fewer edges, or else on the other.
   */
  restyled(): void {
    const { cy } = this.canvas;
    const { inside, radius } = vertexSize(this.traits, cy.zoom());
    const focus = cy.elements(".focus");
    const byRank = (nodes: cytoscape.NodeCollection) =>
      nodes.sort((a, b) => a.data("rank") - b.data("rank"));
    const order = focus
      .nodes()
      .union(focus.connectedNodes())
      .union(byRank(focus.neighborhood().nodes()))
      .union(byRank(cy.nodes()))
      .nodes();
    const space = new NameSpace();
    for (const node of order) space.avoid(node.renderedPosition(), radius * node.data("size"));
    cy.batch(() => {
      for (const node of order) {
        const at = node.renderedPosition();
        const pull = node
          .neighborhood()
          .nodes()
          .reduce(
            (sum, other) => sum + Math.sign(Math.round(other.renderedPosition().y - at.y)),
            0,
          );
        const must = this.names === "all" || node.hasClass("focus");
        const middle =
          inside || (this.names === "none" && !must)
            ? undefined
            : space.claim(node.data("label"), at, radius * node.data("size"), pull > 0, must);
        node.toggleClass("named", inside || middle !== undefined);
        node.toggleClass("above", middle !== undefined && middle.y < at.y);
      }
    });
  }
}
