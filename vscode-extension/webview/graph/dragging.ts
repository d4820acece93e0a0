import type cytoscape from "cytoscape";
import { moved, ORIGIN, type Point } from "../geometry";

export interface DragOutcomes {
  /** The other vertex at a point of the screen. */
  vertexAt(point: Point, except: string): string | undefined;
  join(from: string, to: string): void;
  move(vertex: string, to: Point): void;
  /** The drag is over, with whatever outcome. */
  ended(): void;
}

/**
 * A vertex follows the pointer. Over another vertex it goes back to its place and shows the edge
 * that a release would add, so that moving and joining need no modes.
 */
export class Dragging {
  private held: { node: cytoscape.NodeSingular; home: Point; grip: Point } | undefined;
  private pointer = { position: ORIGIN, renderedPosition: ORIGIN };
  private target: string | undefined;
  private dragged = false;

  constructor(
    private readonly cy: cytoscape.Core,
    private readonly outcomes: DragOutcomes,
  ) {
    cy.on("tapstart", "node", ({ target, position }) => {
      const home = { ...target.position() };
      this.held = { node: target, home, grip: moved(home, position, -1) };
      this.dragged = false;
    });
    cy.on("tapdrag", ({ position, renderedPosition }) => {
      this.pointer = { position, renderedPosition };
    });
    cy.on("drag", "node", () => this.follow());
    // Cytoscape goes on to use the vertex after this event, so nothing is redrawn before it is done.
    cy.on("tapend", () => queueMicrotask(() => this.release()));
  }

  get isActive(): boolean {
    return this.held !== undefined;
  }

  private follow(): void {
    if (!this.held) return;
    const { node, home, grip } = this.held;
    this.dragged = true;
    this.aim(this.outcomes.vertexAt(this.pointer.renderedPosition, node.id()));
    node.position(this.target ? { ...home } : moved(this.pointer.position, grip));
  }

  private aim(target: string | undefined): void {
    if (target === this.target) return;
    this.target = target;
    this.cy.edges(".proposed").remove();
    const source = this.held?.node.id();
    if (source && target)
      this.cy.add({ data: { source, target, length: "" }, classes: "proposed" });
  }

  private release(): void {
    const { held, target } = this;
    if (!held) return;
    this.aim(undefined);
    this.held = undefined;
    if (target) this.outcomes.join(held.node.id(), target);
    else if (this.dragged) this.outcomes.move(held.node.id(), { ...held.node.position() });
    this.outcomes.ended();
  }
}
