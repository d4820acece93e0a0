import cytoscape from "cytoscape";
import { element } from "./dom";
import { boundsOf, type Point } from "./geometry";
import { send } from "./host";
import { onThemeChange, readTheme, type Theme } from "./theme";

export type Styles = { selector: string; style: Record<string, unknown> }[];

export interface Look {
  styles(theme: Theme, zoom: number): Styles;
  /** Room on the screen, around the drawing, when it is fitted. */
  margin(): Point;
  largestZoom: number;
  /** Points that must be in view besides the elements. */
  extent?(): Point[];
  /** Called after each change of style or zoom. */
  restyled?(): void;
}

/** A Cytoscape view that follows the theme, and stays fitted until the user pans or zooms. */
export class Canvas {
  readonly element = element("div", "canvas");
  readonly cy: cytoscape.Core;
  theme = readTheme();
  private steered = false;
  private timer = 0;
  /** The bounding box of earlier drawings, which a steady view still includes. */
  private covered: Point[] = [];

  constructor(
    parent: HTMLElement,
    label: string,
    private readonly look: Look,
  ) {
    this.element.role = "img";
    this.element.ariaLabel = label;
    parent.append(this.element);
    this.cy = cytoscape({
      container: this.element,
      autounselectify: true,
      boxSelectionEnabled: false,
      minZoom: 0.0001,
      maxZoom: 20,
    });
    this.cy.on("dragpan scrollzoom pinchzoom drag", () => {
      this.steered = true;
    });
    this.cy.on("scrollzoom pinchzoom dragfree", () => {
      clearTimeout(this.timer);
      this.timer = window.setTimeout(() => this.restyle(), 80);
    });
    new ResizeObserver(() => {
      this.cy.resize();
      this.settle();
    }).observe(this.element);
    onThemeChange(() => {
      this.theme = readTheme();
      this.restyle();
    });
  }

  /** With `steady` the view may widen but not narrow, so it does not twitch from step to step. */
  replace(elements: cytoscape.ElementDefinition[], steady = false): void {
    const { left, top, width, height } = boundsOf([...this.covered, ...this.points()]);
    this.covered =
      steady && Number.isFinite(width)
        ? [
            { x: left, y: top },
            { x: left + width, y: top + height },
          ]
        : [];
    this.cy.batch(() => {
      this.cy.elements().remove();
      this.cy.add(elements);
    });
    this.settle();
  }

  fit(): void {
    this.covered = [];
    this.steered = false;
    this.settle();
  }

  /** Fits the next drawing to the view, even if the user has panned or zoomed this one. */
  release(): void {
    this.steered = false;
  }

  /** Keeps the view as it is, whatever is drawn next. */
  hold(): void {
    this.steered = true;
  }

  restyle(): void {
    this.cy.style(this.look.styles(this.theme, this.cy.zoom()) as cytoscape.StylesheetJson);
    this.look.restyled?.();
  }

  exportImage(): void {
    if (this.cy.nodes().empty()) return;
    const { w, h } = this.cy.elements().boundingBox();
    const scale = Math.min(3 * this.cy.zoom(), 4096 / Math.max(w, h));
    send({
      kind: "image",
      base64: this.cy.png({ output: "base64", full: true, scale, bg: this.theme.paper }),
    });
  }

  /** The points that must be in view: the nodes, and any further points in an element's data. */
  private points(): Point[] {
    const reached = this.cy.elements().map((one): Point[] => one.data("reach") ?? []);
    const extent = this.look.extent?.() ?? [];
    return [...this.cy.nodes().map((node) => node.position()), ...reached.flat(), ...extent];
  }

  /** Cytoscape's own fit includes labels, whose size may itself depend on the zoom. */
  private settle(): void {
    const points = this.steered ? [] : this.points();
    if (points.length > 0 && this.cy.width() > 0) {
      const box = boundsOf([...this.covered, ...points]);
      const [width, height, margin] = [this.cy.width(), this.cy.height(), this.look.margin()];
      const zoom = Math.min(
        this.look.largestZoom,
        Math.max(width / 2, width - 2 * margin.x) / box.width,
        Math.max(height / 2, height - 2 * margin.y) / box.height,
      );
      const pan = {
        x: width / 2 - zoom * (box.left + box.width / 2),
        y: height / 2 - zoom * (box.top + box.height / 2),
      };
      this.cy.viewport({ zoom, pan });
    }
    this.restyle();
  }
}
