/** Turns the nodes and links of a rule or a data graph into the elements of its picture. */
import type cytoscape from "cytoscape";
import type { NodeType } from "../../src/views/ambitProtocol";
import { between, moved, ORIGIN, type Point, relativeTo } from "../geometry";
import { labelOf, labelWidth } from "../labels";
import { gridLayout } from "./grid";
import { type Obstacle, Router } from "./route";
import { boundaryPoint, headingOf, type Shape, shapeOf } from "./shapes";

export interface DiagramNode {
  id: number;
  type: NodeType | undefined;
  lines: string[];
  /** A note above the node, which takes no room in the layout. */
  tag?: string | undefined;
  classes: string[];
}

export interface DiagramLink {
  from: number;
  to: number;
  name: string;
  /** Its weight in the layout, which places the target in the direction of the link's origin. */
  weight: number;
  classes: string[];
}

export interface Diagram {
  nodes: DiagramNode[];
  links: DiagramLink[];
  /** The length of the shortest arrows. */
  gap: number;
  /** The cell of each node in the grid, if that is not left to the layout. */
  cells?: Map<number, Point>;
}

/** One appearance of a node. */
interface Figure extends Obstacle, Shape {
  key: string;
  node: DiagramNode;
  /** Its own node in the grid, or the one that it is drawn beside. x and y begin relative to it. */
  anchor: number;
}

interface Arrow {
  link: DiagramLink;
  source: Figure;
  target: Figure;
  heading: Point;
}

/** Above this number of nodes, routing links round them would be too slow. */
const FEW_NODES = 60;

/**
 * As in the paper, a named node may appear several times. One of a type without links is a mere
 * mark, so a small copy stands beside each link to it, and spares the picture many long arrows.
 */
function isMark({ type, classes }: DiagramNode): boolean {
  return type?.links.length === 0 && !classes.includes("dummy");
}

function figureOf(node: DiagramNode, key: string, anchor: number): Figure {
  const shape = shapeOf(node.type);
  const scale = isMark(node) ? 0.75 : 1;
  const width = Math.max(
    shape.width * scale,
    ...node.lines.map((line) => labelWidth(labelOf(line)) / shape.room),
  );
  return { ...shape, ...ORIGIN, width, height: shape.height * scale, key, node, anchor };
}

function arrowsOf({ nodes, links, gap }: Diagram, figures: Map<number, Figure>): Arrow[] {
  const marks = new Map(nodes.filter(isMark).map((node) => [node.id, node]));
  return links.flatMap((link, i) => {
    const [source, mark] = [figures.get(link.from), marks.get(link.to)];
    const target = mark ? figureOf(mark, `m${i}`, link.from) : figures.get(link.to);
    if (!source || !target) return [];
    const heading = headingOf(source.node.type, link.name);
    if (mark) {
      // A rule may find one mark and set another, on the same link.
      const twins = links.filter(
        ({ from, name, to }) => from === link.from && name === link.name && marks.has(to),
      );
      const angle =
        Math.atan2(heading.y * 0.8, heading.x) +
        (twins.indexOf(link) - (twins.length - 1) / 2) * 0.9 * (heading.x < 0 ? -1 : 1);
      const offset = {
        x: Math.cos(angle) * (gap + target.width / 2),
        y: Math.sin(angle) * (gap + target.height / 2),
      };
      Object.assign(target, moved(boundaryPoint(source, heading), offset));
    }
    return { link, source, target, heading };
  });
}

/** Moves figures to their cells along one axis, giving each row or column the room that it needs. */
function spread(figures: Figure[], cells: Map<number, Point>, axis: "x" | "y", gap: number): void {
  const half = (figure: Figure) => (axis === "x" ? figure.width : figure.height) / 2;
  const laneOf = (figure: Figure) => cells.get(figure.anchor)?.[axis] ?? 0;
  let [edge, coreEdge] = [0, 0];
  for (const lane of [...new Set(figures.map(laneOf))].sort((a, b) => a - b)) {
    const members = figures.filter((figure) => laneOf(figure) === lane);
    const core = Math.max(...members.filter(({ node }) => !isMark(node)).map(half));
    const middle = Math.max(
      coreEdge + gap + core,
      edge + 24 + Math.max(...members.map((figure) => half(figure) - figure[axis])),
    );
    for (const figure of members) figure[axis] += middle;
    edge = Math.max(...members.map((figure) => figure[axis] + half(figure)));
    coreEdge = middle + core;
  }
  const zero = figures[0]?.[axis] ?? 0;
  for (const figure of figures) figure[axis] -= zero;
}

function nodeElement({
  key,
  node,
  x,
  y,
  width,
  height,
  outline,
}: Figure): cytoscape.NodeDefinition {
  const reach = [-0.5, 0.5].map((side) => ({ x: x + side * width, y: y + side * height }));
  const label = node.lines.map(labelOf).join("\n");
  // Cytoscape refuses a number that rounding has taken past 1.
  const points = outline.flatMap((point) => [point.x, point.y].map(Math.fround));
  return {
    data: {
      id: key,
      label,
      width,
      height,
      points,
      reach,
      about: `${node.type?.name ?? ""} ${node.lines.join(" ")}`,
    },
    position: { x, y },
    classes: [...node.classes, isMark(node) ? "mark" : "", node.type?.shape ?? "untyped"].join(" "),
    grabbable: false,
    pannable: true,
  };
}

function tagElements({ key, node, x, y, height }: Figure): cytoscape.NodeDefinition[] {
  if (!node.tag) return [];
  const label = labelOf(node.tag);
  const size = { width: labelWidth(label) + 8, height: 15, points: [-1, -1, 1, -1, 0, 1] };
  return [
    {
      data: { id: `t${key}`, label, ...size, about: `${node.lines[0]} = ${node.tag}` },
      position: { x, y: y - height / 2 - 5 },
      classes: "tag",
      grabbable: false,
      pannable: true,
    },
  ];
}

function edgeElement(
  { link, source, target, heading }: Arrow,
  router: Router,
): cytoscape.EdgeDefinition {
  const origin = boundaryPoint(source, heading);
  const start = moved(source, origin);
  const short = isMark(target.node);
  const { bends, trail } =
    source === target || short
      ? { bends: [], trail: [moved(start, heading, short ? 0 : 25)] }
      : router.route(source, start, heading, target);
  const relative = bends.map((bend) => relativeTo(bend, source, target));
  return {
    data: {
      source: source.key,
      target: target.key,
      name: labelOf(link.name),
      about: `${source.node.lines[0]} -${link.name}-> ${target.node.lines[0]}`,
      origin: `${origin.x.toFixed(2)}px ${origin.y.toFixed(2)}px`,
      compass: `${Math.round((Math.atan2(heading.x, -heading.y) * 180) / Math.PI)}deg`,
      weights: relative.map(({ along }) => along),
      distances: relative.map(({ aside }) => aside),
      reach: trail,
      lift: target.y > start.y + 5 && heading.y === 0 ? 12 : target.y < start.y - 5 ? -12 : -9,
    },
    classes: [...link.classes, bends.length > 0 ? "bent" : "", short ? "short" : ""].join(" "),
  };
}

export function layOut(diagram: Diagram, previous?: Map<number, Point>) {
  const figures = new Map(
    diagram.nodes
      .filter((node) => !isMark(node))
      .map((node) => [node.id, figureOf(node, `n${node.id}`, node.id)]),
  );
  const arrows = arrowsOf(diagram, figures);
  const ties = arrows
    .filter(({ target }) => !isMark(target.node))
    .map(({ link, heading }) => ({ ...link, heading }));
  const cells = diagram.cells ?? gridLayout([...figures.keys()], ties, previous);

  const all = [...new Set([...figures.values(), ...arrows.map(({ target }) => target)])];
  spread(all, cells, "x", 2 * diagram.gap);
  spread(all, cells, "y", 1.6 * diagram.gap);
  const stalks = arrows
    .filter(({ target }) => isMark(target.node))
    .map(({ source, target, heading }) => ({
      ...between(moved(source, boundaryPoint(source, heading)), target),
      width: 12,
      height: 12,
    }));
  const router = new Router([...all, ...stalks], figures.size <= FEW_NODES);
  const edges = arrows
    .toSorted((a, b) => b.link.weight - a.link.weight)
    .map((arrow) => edgeElement(arrow, router));
  return {
    cells,
    elements: [...all.map(nodeElement), ...edges, ...[...figures.values()].flatMap(tagElements)],
  };
}
