/** Leads each link out of its origin, and round the nodes and earlier links in its way. */
import { between, distance, moved, type Point, relativeTo } from "../geometry";

export interface Obstacle extends Point {
  width: number;
  height: number;
}

export interface Route {
  /** The control points of a quadratic spline, as Cytoscape draws it; none for a straight line. */
  bends: Point[];
  trail: Point[];
}

const STRIDE = 8;

function trace(start: Point, bends: Point[], end: Point): Point[] {
  const controls = bends.length > 0 ? bends : [between(start, end)];
  return controls.flatMap((control, i) => {
    const [before, after] = [controls[i - 1], controls[i + 1]];
    const [from, to] = [
      before ? between(before, control) : start,
      after ? between(control, after) : end,
    ];
    const steps = Math.min(
      40,
      Math.ceil((distance(from, control) + distance(control, to)) / STRIDE),
    );
    return Array.from({ length: steps }, (_, step) => {
      const t = (step + 1) / steps;
      return between(between(from, control, t), between(control, to, t), t);
    });
  });
}

function covers(box: Obstacle, point: Point, clearance: number): boolean {
  return (
    Math.abs(point.x - box.x) < box.width / 2 + clearance &&
    Math.abs(point.y - box.y) < box.height / 2 + clearance
  );
}

/** Where an arrow that comes from a point meets a box. */
function landing(box: Obstacle, from: Point): Point {
  const share =
    Math.min(box.width / Math.abs(from.x - box.x), box.height / Math.abs(from.y - box.y)) / 2;
  return between(box, from, Math.min(1, share));
}

/** The simplest curves come first, so that their cost prunes most of the others. */
function candidates(start: Point, heading: Point, end: Obstacle): Point[][] {
  const ahead = (reach: number) => moved(start, heading, reach / Math.hypot(heading.x, heading.y));
  const { along, aside } = relativeTo(end, start, ahead(1));
  const length = distance(start, end);
  const normal = { x: (start.y - end.y) / length, y: (end.x - start.x) / length };
  const lane = (share: number, offset: number) => moved(between(start, end, share), normal, offset);
  const corners = [-1, 1].flatMap((x) =>
    [-1, 1].map((y) => moved(end, { x: x * (end.width / 2 + 14), y: y * (end.height / 2 + 20) })),
  );
  const inset = Math.min(0.3, 50 / length);
  // A link that sets out away from its target has to turn beside its source.
  const turn = along < -0.7 * length ? -inset / 2 : inset;
  const detours = [35, -35, 65, -65, 85, -85, 105, -105, 130, -130].flatMap((offset) => {
    const near = corners.filter((corner) => relativeTo(corner, start, end).aside * offset > 0);
    return [
      [ahead(25), lane(0.7, offset)],
      [ahead(45), lane(0.7, offset)],
      ...[ahead(22), ahead(55)].flatMap((first) => [
        [first, lane(turn, offset), lane(1 - inset, offset)],
        ...near.map((corner) => [first, lane(turn, offset), lane(1 - inset, offset), corner]),
      ]),
    ];
  });
  const straight = Math.abs(aside) < 0.6 * along ? [[]] : [];
  return [
    ...straight,
    [ahead(30)],
    [ahead(55)],
    ...corners.map((corner) => [ahead(18), corner]),
    ...detours,
  ];
}

export class Router {
  /** The grid cells that earlier links pass through. */
  private readonly used = new Set<number>();

  /** Without `thorough`, a link takes the simplest curve, whatever lies in its way. */
  constructor(
    private readonly obstacles: Obstacle[],
    private readonly thorough: boolean,
  ) {}

  route(source: Obstacle, start: Point, heading: Point, target: Obstacle): Route {
    const square = ({ x, y }: Point) => Math.round(x / STRIDE) * 4096 + Math.round(y / STRIDE);
    let best: Route = { bends: [], trail: [] };
    let least = Infinity;
    for (const bends of candidates(start, heading, target)) {
      const trail = trace(start, bends, landing(target, bends.at(-1) ?? start));
      if (!this.thorough) return { bends, trail };
      let cost = 14 * bends.length + (bends.some((bend) => covers(target, bend, 6)) ? 1000 : 0);
      for (const [i, point] of trail.entries()) {
        if (cost >= least) break;
        cost += distance(trail[i - 1] ?? start, point) + (this.used.has(square(point)) ? 14 : 0);
        for (const box of this.obstacles) {
          // A link must start on its source and end on its target, and may run close to both.
          const clearance = box === target ? -2 : box !== source ? 5 : i > 3 ? 3 : -8;
          if (covers(box, point, clearance)) cost += 150;
        }
      }
      if (cost < least) [best, least] = [{ bends, trail }, cost];
    }
    for (const point of best.trail) this.used.add(square(point));
    return best;
  }
}
