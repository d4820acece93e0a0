import type { Vertex } from "../../src/views/protocol";
import type { Point } from "../geometry";
import { FONT_PIXELS, labelOf, labelWidth } from "../labels";

interface Box extends Point {
  width: number;
  height: number;
}

function overlap(a: Box, b: Box): boolean {
  return (
    2 * Math.abs(a.x - b.x) < a.width + b.width && 2 * Math.abs(a.y - b.y) < a.height + b.height
  );
}

/** What stands at a vertex in the drawing. */
export function textOf({ index, name, label }: Vertex): string {
  return label === undefined ? labelOf(name) || `V${index}` : labelOf(label);
}

/** Hands out the room on the screen to names, first come, first served. */
export class NameSpace {
  private readonly taken: Box[] = [];

  /** Keeps names off a vertex. */
  avoid(vertex: Point, radius: number): void {
    this.taken.push({ ...vertex, width: radius, height: radius });
  }

  /**
   * The middle of a name on the preferred side of its vertex, or else on the other. If neither is
   * free there is none, unless the name must be shown.
   */
  claim(
    text: string,
    { x, y }: Point,
    radius: number,
    above: boolean,
    must: boolean,
  ): Point | undefined {
    const width = labelWidth(text) + 5;
    const boxes = (above ? [-1, 1] : [1, -1]).map((side) => {
      return { x, y: y + side * (radius + 3 + FONT_PIXELS / 2), width, height: FONT_PIXELS + 3 };
    });
    const free = boxes.find((box) => !this.taken.some((other) => overlap(box, other)));
    const chosen = free ?? (must ? boxes[0] : undefined);
    if (chosen) this.taken.push(chosen);
    return chosen;
  }
}

/** Only all of the trees are 100%, and only none are 0%. */
export function percentOf(share: number): string {
  const percent = Math.round(100 * share);
  if (percent === 100 && share < 1) return ">99%";
  return percent === 0 && share > 0 ? "<1%" : `${percent}%`;
}
