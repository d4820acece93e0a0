import type { Compass, NodeType } from "../../src/views/ambitProtocol";
import type { Point } from "../geometry";

export interface Shape {
  /** A convex outline in the square from -1 to 1, with y growing downwards. */
  outline: Point[];
  width: number;
  height: number;
  /** The share of the width that a name may take. */
  room: number;
}

function polygon(...numbers: number[]): Point[] {
  return numbers.flatMap((x, i) => (i % 2 ? [] : { x, y: numbers[i + 1] ?? 0 }));
}

/** Part of an ellipse, between two angles in degrees. */
function arc(centre: Point, radii: Point, from: number, to: number): Point[] {
  const steps = (to - from) / 7.5;
  return Array.from({ length: steps + 1 }, (_, i) => {
    const angle = ((from + ((to - from) * i) / steps) * Math.PI) / 180;
    return { x: centre.x + radii.x * Math.cos(angle), y: centre.y - radii.y * Math.sin(angle) };
  });
}

function sector(x: number, y: number, from: number, tall = 2): Point[] {
  return [{ x, y }, ...arc({ x, y }, { x: 2, y: tall }, from, from + 90)];
}

const BOX = polygon(-1, -1, 1, -1, 1, 1, -1, 1);

/** The boundaries of Christensen's paper, and a few more. */
const SHAPES: Record<string, Shape> = {
  rectangle: { outline: BOX, width: 54, height: 36, room: 0.85 },
  square: { outline: BOX, width: 38, height: 38, room: 0.85 },
  diamond: { outline: polygon(0, -1, 1, 0, 0, 1, -1, 0), width: 44, height: 44, room: 0.62 },
  circle: {
    outline: arc({ x: 0, y: 0 }, { x: 1, y: 1 }, 0, 352.5),
    width: 36,
    height: 36,
    room: 0.85,
  },
  quadrant: { outline: sector(1, 0, 135, Math.SQRT2), width: 34, height: 48, room: 0.62 },
  left_quadrant: { outline: sector(1, 1, 90), width: 36, height: 36, room: 0.75 },
  right_quadrant: { outline: sector(-1, 1, 0), width: 36, height: 36, room: 0.75 },
  triangle: { outline: polygon(0, -1, 1, 1, -1, 1), width: 52, height: 44, room: 0.45 },
  hexagon: {
    outline: polygon(-0.55, -1, 0.55, -1, 1, 0, 0.55, 1, -0.55, 1, -1, 0),
    width: 48,
    height: 38,
    room: 0.75,
  },
};

/** A dummy of no particular type gets a plain box. */
export function shapeOf(type: NodeType | undefined): Shape {
  return SHAPES[type?.shape ?? ""] ?? { outline: BOX, width: 44, height: 30, room: 0.85 };
}

const COMPASS: Record<Compass, Point> = {
  e: { x: 1, y: 0 },
  s: { x: 0, y: 1 },
  w: { x: -1, y: 0 },
  n: { x: 0, y: -1 },
  se: { x: 1, y: 1 },
  sw: { x: -1, y: 1 },
  ne: { x: 1, y: -1 },
  nw: { x: -1, y: -1 },
};

/** The way in which a link leaves its node. Links that name no origin share out the free ones. */
export function headingOf(type: NodeType | undefined, link: string): Point {
  const links = type?.links ?? [];
  const origin = links.find(({ name }) => name === link)?.origin;
  if (origin) return COMPASS[origin];
  const free = Object.entries(COMPASS).filter(
    ([point]) => !links.some(({ origin }) => origin === point),
  );
  const rank = links.filter(({ origin }) => !origin).findIndex(({ name }) => name === link);
  return free[rank % free.length]?.[1] ?? COMPASS.e;
}

/** Where a ray from the middle of a shape meets its outline. */
export function boundaryPoint({ outline, width, height }: Shape, heading: Point): Point {
  const reach = Math.min(
    ...outline.map((a, i) => {
      const b = outline[(i + 1) % outline.length] ?? a;
      const times = (a.x * b.y - a.y * b.x) / (heading.x * (b.y - a.y) - heading.y * (b.x - a.x));
      return times > 0 ? times : Infinity;
    }),
  );
  return { x: (heading.x * reach * width) / 2, y: (heading.y * reach * height) / 2 };
}
