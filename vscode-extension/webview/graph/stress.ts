/**
 * Places vertices so that their distances on the page match those in the graph, by stochastic
 * gradient descent on the stress. Unlike a spring simulation it takes a fixed, short time, and gives
 * the same picture on every run. An edge is about one unit long.
 */
import { boundsOf, distance, ORIGIN, type Point, randomNumbers, relativeTo } from "../geometry";

/** The budget for random restarts, counted in pairs of vertices. The best layout is kept. */
const EFFORT = 30_000;

/** Two vertices, and how many edges apart they are. */
type Pair = [number, number, number];

function hopsFrom(start: number, neighbours: number[][]): Map<number, number> {
  const hops = new Map([[start, 0]]);
  for (const [vertex, count] of hops) {
    for (const next of neighbours[vertex] ?? []) if (!hops.has(next)) hops.set(next, count + 1);
  }
  return hops;
}

function shuffled(pairs: Pair[], random: () => number): Pair[] {
  return pairs
    .map((pair) => ({ pair, key: random() }))
    .sort((a, b) => a.key - b.key)
    .map(({ pair }) => pair);
}

/** Moves the points, with steps that shrink from `firstStep`, and returns the stress that is left. */
function descend(points: Point[], pairs: Pair[], firstStep: number): number {
  const rounds = pairs.length < 500 ? 120 : 30;
  let stress = 0;
  for (let round = 0; round < rounds; round++) {
    const step = firstStep * (0.005 / firstStep) ** (round / (rounds - 1));
    stress = 0;
    for (const [i, j, hops] of pairs) {
      const a = points[i] as Point;
      const b = points[j] as Point;
      const apart = distance(a, b) || 1e-6;
      const pull = (Math.min(1, step / (hops * hops)) * (apart - hops)) / (2 * apart);
      const dx = (a.x - b.x) * pull;
      const dy = (a.y - b.y) * pull;
      a.x -= dx;
      a.y -= dy;
      b.x += dx;
      b.y += dy;
      stress += ((apart - hops) / hops) ** 2;
    }
  }
  return stress;
}

/** A penalty for edges that pass close to other vertices, which the stress ignores. */
function grazing(points: Point[], pairs: Pair[]): number {
  let sum = 0;
  for (const [i, j] of pairs.filter(([, , hops]) => hops === 1)) {
    for (const point of points) {
      const { along, aside } = relativeTo(point, points[i] as Point, points[j] as Point);
      if (along > 0.01 && along < 0.99) sum += Math.max(0, 1 - Math.abs(aside) / 0.15);
    }
  }
  return sum;
}

/** Rotates the points to minimize their bounding box, which sets grids upright. */
function upright(points: Point[]): Point[] {
  const turns = Array.from({ length: 90 }, (_, i) => {
    const [cos, sin] = [Math.cos((i * Math.PI) / 90), Math.sin((i * Math.PI) / 90)];
    const turned = points.map(({ x, y }) => ({ x: x * cos - y * sin, y: x * sin + y * cos }));
    const { width, height } = boundsOf(turned);
    return { turned, room: width + height * 1.001 };
  });
  return turns.reduce((best, turn) => (turn.room < best.room ? turn : best)).turned;
}

function placeComponent(
  members: number[],
  neighbours: number[][],
  previous: (Point | undefined)[],
): Point[] {
  const random = randomNumbers();
  const pairs = shuffled(
    members.flatMap((vertex, i) => {
      const hops = hopsFrom(vertex, neighbours);
      return members.slice(0, i).map((other, j): Pair => [i, j, hops.get(other) ?? 1]);
    }),
    random,
  );
  if (members.every((vertex) => previous[vertex])) {
    const points = members.map((vertex) => ({ ...(previous[vertex] ?? ORIGIN) }));
    descend(points, pairs, 1);
    return points;
  }
  const diameter = pairs.reduce((most, [, , hops]) => Math.max(most, hops), 1);
  const starts = Array.from(
    { length: Math.min(20, Math.ceil(EFFORT / (pairs.length + 1))) },
    () => {
      const points = members.map(() => ({ x: random(), y: random() }));
      return { points, cost: descend(points, pairs, diameter ** 2) + grazing(points, pairs) };
    },
  );
  return upright(starts.reduce((best, start) => (start.cost < best.cost ? start : best)).points);
}

/**
 * Lays each component out, and sets them in rows. A component whose vertices all have `previous`
 * places starts from those, so that an edit moves the picture no more than it must.
 */
export function stressLayout(
  neighbours: number[][],
  previous: (Point | undefined)[] = [],
): Point[] {
  const seen = new Set<number>();
  const parts = neighbours.flatMap((_, start) => {
    if (seen.has(start)) return [];
    const members = [...hopsFrom(start, neighbours).keys()];
    for (const vertex of members) seen.add(vertex);
    const points = placeComponent(members, neighbours, previous);
    return { members, points, ...boundsOf(points) };
  });
  parts.sort((a, b) => b.members.length - a.members.length);

  const side = Math.sqrt(
    parts.reduce((area, part) => area + (part.width + 1) * (part.height + 1), 0),
  );
  const rowWidth = Math.max(parts[0]?.width ?? 0, side - 1);
  const places: Point[] = [];
  let [x, y, rowHeight] = [0, 0, 0];
  for (const { members, points, left, top, width, height } of parts) {
    if (x > 0 && x + width > rowWidth) [x, y, rowHeight] = [0, y + rowHeight + 1, 0];
    for (const [i, vertex] of members.entries()) {
      const point = points[i] ?? ORIGIN;
      places[vertex] = { x: x + point.x - left, y: y + point.y - top };
    }
    x += width + 1;
    rowHeight = Math.max(rowHeight, height);
  }
  return places;
}
