/** Where vertices and edges lie in the canvas's own units. */
import type { Place, Scene } from "../../src/views/protocol";
import { between, distance, moved, ORIGIN, type Point, relativeTo } from "../geometry";

/** How far a typical vertex is from its nearest neighbour. */
export const SPACING = 100;

export function pointOf({ x, y }: Place = ORIGIN): Point {
  return { x: x * SPACING, y: y * SPACING };
}

export function placeOf({ x, y }: Point): Place {
  return { x: x / SPACING, y: y / SPACING };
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

/** An edge's control points as Cytoscape takes them, and the points that it `reach`es. */
export interface Route {
  curved: boolean;
  along: number[];
  aside: number[];
  reach: Point[];
}

/** The route of each edge, in order: through its bends, or round a vertex, or straight. */
export function routesOf({ drawing, places, bends }: Scene): Route[] {
  const points = Object.values(places).map(pointOf);
  const parallels = new Map<string, number>();
  return drawing.edges.map(({ arc, from, to }) => {
    const [start, end] = [pointOf(places[from]), pointOf(places[to])];
    const via = bends[arc]?.map(pointOf) ?? [];
    if (via.length > 0) {
      const offsets = via.map((point) => relativeTo(point, start, end));
      const [along, aside] = [offsets.map((one) => one.along), offsets.map((one) => one.aside)];
      return { curved: true, along, aside, reach: via };
    }
    const rank = parallels.get(`${from} ${to}`) ?? 0;
    parallels.set(`${from} ${to}`, rank + 1);
    const bent = from === to ? 0 : bow(start, end, points, rank);
    const normal = { x: start.y - end.y, y: end.x - start.x };
    const reach = bent ? [moved(between(start, end), normal, bent / 2 / distance(start, end))] : [];
    return { curved: bent !== 0, along: [0.5], aside: [bent], reach };
  });
}
