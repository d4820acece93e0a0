import type cytoscape from "cytoscape";
import { FONT_PIXELS, labelWidth } from "../labels";

interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

function overlap(a: Box, b: Box): boolean {
  return (
    2 * Math.abs(a.x - b.x) < a.width + b.width && 2 * Math.abs(a.y - b.y) < a.height + b.height
  );
}

/**
 * Names the vertices for which there is room, starting from the one at the cursor. A name goes on
 * the side of its vertex that has fewer edges, or else on the other.
 */
export function placeNames(
  cy: cytoscape.Core,
  { inside, radius }: { inside: boolean; radius: number },
): void {
  const focus = cy.elements(".focus");
  const order = focus
    .nodes()
    .union(focus.connectedNodes())
    .union(focus.neighborhood().nodes())
    .union(cy.nodes())
    .nodes();
  const taken: Box[] = cy
    .nodes()
    .map((node) => ({ ...node.renderedPosition(), width: radius, height: radius }));
  cy.batch(() => {
    order.forEach((node) => {
      const { x, y } = node.renderedPosition();
      const pull = node
        .neighborhood()
        .nodes()
        .reduce((sum, other) => sum + Math.sign(Math.round(other.renderedPosition().y - y)), 0);
      const boxes = (pull > 0 ? [-1, 1] : [1, -1]).map((side) => ({
        x,
        y: y + side * (radius + 3 + FONT_PIXELS / 2),
        width: labelWidth(node.data("label")) + 5,
        height: FONT_PIXELS + 3,
      }));
      const free = inside
        ? undefined
        : (boxes.find((box) => !taken.some((other) => overlap(box, other))) ??
          (node.hasClass("focus") ? boxes[0] : undefined));
      if (free) taken.push(free);
      node.toggleClass("named", inside || free !== undefined);
      node.toggleClass("above", free !== undefined && free.y < y);
    });
  });
}
