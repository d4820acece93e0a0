import type cytoscape from "cytoscape";
import type { About } from "../../src/views/protocol";
import { distance, moved, ORIGIN, type Point } from "../geometry";
import { send } from "../host";
import type { Actions } from "./actions";
import { Dragging } from "./dragging";
import type { Popups } from "./popups";
import { placeOf } from "./routes";
import type { GraphView } from "./view";

/** How long the pointer rests on a record before its tooltip is asked for. */
const REST_MS = 350;

/** What the gestures need of the page. */
export interface Stage {
  picked(): string | undefined;
  pick(record: string | undefined): void;
  /** A vertex has been let go of. */
  released(): void;
}

/** Turns the mouse and the keys into actions. */
export class Gestures {
  private readonly dragging: Dragging;
  private hovered: string | undefined;
  private pointer = ORIGIN;
  private resting = 0;

  constructor(
    private readonly view: GraphView,
    private readonly popups: Popups,
    private readonly actions: Actions,
    private readonly stage: Stage,
  ) {
    const { cy, element } = view.canvas;
    this.dragging = new Dragging(cy, {
      vertexAt: (point, except) => view.vertexAt(point, except),
      join: (from, to) => actions.addEdge(from, to),
      move: (vertex, to) => this.move(Number(vertex.slice(1)), to),
      ended: () => stage.released(),
    });
    let pressed: { record: string | undefined; at: Point; on: Point } | undefined;
    cy.on("tapstart cxttapstart", (event) => {
      pressed = { record: this.recordAt(event), at: event.position, on: event.renderedPosition };
      this.hover(undefined);
      popups.close();
      // Cytoscape keeps a click from moving the focus, and then the keys would go to the text.
      element.focus();
    });
    element.tabIndex = 0;
    cy.on("tap", (event) => stage.pick(this.recordAt(event)));
    // Cytoscape's own double tap is any two taps in quick succession, however far apart.
    element.addEventListener(
      "dblclick",
      () => pressed && this.doubleClick(pressed.record, pressed.at, pressed.on),
    );
    cy.on("cxttapend", ({ renderedPosition }) => {
      if (!pressed || !view.scene || distance(pressed.on, renderedPosition) > 10) return;
      if (pressed.record) stage.pick(pressed.record);
      popups.menu(actions.inWindow(pressed.on), actions.menuFor(pressed.record, pressed.at));
    });
    document.body.addEventListener("contextmenu", (event) => {
      if (!(event.target instanceof HTMLInputElement)) event.preventDefault();
    });
    cy.on("mousemove", (event) => {
      this.pointer = event.renderedPosition;
      this.hover(event.originalEvent.buttons ? undefined : this.recordAt(event));
    });
    cy.on("viewport", () => this.hover(undefined));
    element.addEventListener("pointerleave", () => this.hover(undefined));
    document.addEventListener("keydown", (event) => this.press(event), { capture: true });
  }

  get isDragging(): boolean {
    return this.dragging.isActive;
  }

  showTooltip(record: string, about: About): void {
    if (record === this.hovered)
      this.popups.tell(this.actions.inWindow(moved(this.pointer, { x: 12, y: 16 })), about);
  }

  /** The record under the pointer; or none, which also hides its tooltip. */
  hover(record: string | undefined): void {
    if (record === this.hovered) return;
    this.hovered = record;
    this.view.canvas.element.classList.toggle("pointing", record !== undefined);
    this.popups.hideTooltip();
    clearTimeout(this.resting);
    if (record) this.resting = window.setTimeout(() => send({ kind: "about", record }), REST_MS);
  }

  private recordAt({ target, renderedPosition }: cytoscape.EventObject): string | undefined {
    return (
      this.view.vertexAt(renderedPosition) ??
      (target === this.view.canvas.cy ? undefined : target.id())
    );
  }

  private move(vertex: number, to: Point): void {
    const numbering = this.view.scene?.numbering ?? 0;
    this.view.moved(vertex, placeOf(to));
    send({ kind: "move", vertex, to: placeOf(to), numbering });
  }

  private doubleClick(record: string | undefined, at: Point, onScreen: Point): void {
    const isLarge = this.view.scene?.drawing.scale !== "small";
    if (record?.startsWith("V") && isLarge) this.actions.showNeighbourhood(record);
    else if (record) this.actions.edit(record);
    else if (this.view.isOverview) this.view.zoomIn(onScreen);
    else this.actions.addVertex(at);
  }

  private press(event: KeyboardEvent): void {
    const action = this.popups.isBusy || this.isDragging ? undefined : this.actionOf(event);
    if (!action) return;
    // VS Code must not act on the key as well.
    event.preventDefault();
    event.stopPropagation();
    action();
  }

  private actionOf({
    key,
    ctrlKey,
    metaKey,
    shiftKey,
    altKey,
  }: KeyboardEvent): (() => void) | undefined {
    if (altKey) return undefined;
    if (ctrlKey || metaKey) {
      const kinds = shiftKey ? { z: "redo" } : { z: "undo", y: "redo", s: "save", f: "find" };
      const kind = (kinds as Record<string, "undo" | "redo" | "save" | "find">)[key.toLowerCase()];
      return kind && (() => send({ kind }));
    }
    const record = this.stage.picked();
    if (!record) return undefined;
    if (key === "Delete" || key === "Backspace") return () => this.actions.delete(record);
    return key === "F2" ? () => this.actions.edit(record) : undefined;
  }
}
