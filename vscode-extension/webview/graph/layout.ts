import type { Drawing } from "../../src/views/protocol";
import { distance, ORIGIN, type Point, relativeTo } from "../geometry";
import { stressLayout } from "./stress";

/** Every layout is scaled so that a typical vertex is this far from its nearest neighbour. */
export const SPACING = 100;

export type Layout = "Coordinates" | "Distances" | "Circle";

/** The layouts that a drawing allows, the one that suits it best first. */
export function layoutsFor({ vertices, edges, geometric, directed }: Drawing): Layout[] {
  const n = vertices.length;
  const pairs = new Set(
    edges
      .filter(({ from, to }) => from !== to)
      .map(({ from, to }) => (directed && from > to ? `${to} ${from}` : `${from} ${to}`)),
  );
  // Where nearly all distances are 1, they say nothing about where a vertex belongs.
  const dense =
    n > 2 && (pairs.size === (n * (n - 1)) / 2 || (n > 5 && pairs.size > 0.3 * n * (n - 1)));
  const free: Layout[] = dense ? ["Circle", "Distances"] : ["Distances", "Circle"];
  if (vertices[0]?.x === undefined) return free;
  return geometric ? ["Coordinates", ...free] : [...free, "Coordinates"];
}

function unscaled(
  { vertices, edges }: Drawing,
  layout: Layout,
  previous: Map<number, Point>,
): Point[] {
  if (layout === "Coordinates") return vertices.map(({ x = 0, y = 0 }) => ({ x, y }));
  if (layout === "Circle") {
    const step = (2 * Math.PI) / vertices.length;
    return vertices.map((_, i) => ({ x: Math.sin(i * step), y: -Math.cos(i * step) }));
  }
  const slots = new Map(vertices.map(({ index }, slot) => [index, slot]));
  const neighbours = vertices.map((): number[] => []);
  for (const edge of edges) {
    const [from = 0, to = 0] = [slots.get(edge.from), slots.get(edge.to)];
    neighbours[from]?.push(to);
    neighbours[to]?.push(from);
  }
  const start = vertices.map(({ index }) => previous.get(index));
  return stressLayout(
    neighbours,
    start.map((point) => point && { x: point.x / SPACING, y: point.y / SPACING }),
  );
}

/** The place of each vertex, by the number of its record. */
export function arrange(
  drawing: Drawing,
  layout: Layout,
  previous = new Map<number, Point>(),
): Map<number, Point> {
  const points = unscaled(drawing, layout, previous);
  const gaps = points
    .map((point) => Math.min(...points.map((other) => distance(point, other) || Infinity)))
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
  const scale = SPACING / (gaps[gaps.length >> 1] ?? 1);
  const first = points[0] ?? ORIGIN;
  return new Map(
    drawing.vertices.map(({ index }, i) => {
      const { x, y } = points[i] ?? ORIGIN;
      return [index, { x: (x - first.x) * scale, y: (y - first.y) * scale }];
    }),
  );
}

/**
 * How far an edge must bow so as not to run through another vertex, as the edges that wrap around a
 * board would; 0 if it need not. `rank` spreads parallel edges.
 */
export function bow(from: Point, to: Point, others: Point[], rank: number): number {
  const hidden = others.some((point) => {
    const { along, aside } = relativeTo(point, from, to);
    return along > 0.02 && along < 0.98 && Math.abs(aside) < 0.04 * SPACING;
  });
  return hidden
    ? Math.min(0.9 * SPACING, 0.35 * SPACING + 0.12 * distance(from, to)) + rank * 0.25 * SPACING
    : 0;
}
