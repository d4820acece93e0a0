import type { Place, Scene } from "../../src/views/protocol";
import { Canvas } from "../canvas";
import { between, moved, type Point } from "../geometry";
import { Detail } from "./detail";
import { Overview } from "./overview";
import type { Marks, Picture } from "./picture";
import { pointOf } from "./routes";

/** The canvas, with the picture that suits the scene. */
export class GraphView {
  readonly canvas: Canvas;
  scene: Scene | undefined;
  private readonly detail: Detail;
  private readonly overview: Overview;
  private picture: Picture;

  constructor(parent: HTMLElement) {
    this.canvas = new Canvas(parent, "Drawing of the graph", {
      styles: (theme, zoom) => this.picture.styles(theme, zoom),
      margin: () => this.picture.margin(),
      extent: () => this.picture.extent?.() ?? [],
      restyled: () => this.picture.restyled?.(),
      largestZoom: 2,
    });
    this.detail = new Detail(this.canvas);
    this.overview = new Overview(this.canvas);
    this.picture = this.detail;
  }

  get isOverview(): boolean {
    return this.picture === this.overview;
  }

  draw(scene: Scene): void {
    const { whole, scale } = scene.drawing;
    const picture = whole && scale !== "small" ? this.overview : this.detail;
    if (picture !== this.picture) this.picture.clear();
    if (scene.fresh) this.canvas.release();
    this.scene = scene;
    this.picture = picture;
    picture.draw(scene);
  }

  clear(): void {
    this.scene = undefined;
    this.picture.clear();
    this.canvas.cy.reset();
    this.canvas.release();
  }

  mark(marks: Marks): void {
    this.picture.mark(marks);
  }

  vertexAt(point: Point, except?: string): string | undefined {
    return this.picture.vertexAt(point, except);
  }

  /** Takes note that the user has dragged a vertex. */
  moved(vertex: number, to: Place): void {
    if (!this.scene) return;
    const { places, bends, drawing } = this.scene;
    places[vertex] = to;
    this.scene.layout = undefined;
    for (const { arc, from, to } of drawing.edges)
      if (from === vertex || to === vertex) delete bends[arc];
    this.detail.reroute(this.scene);
  }

  /** Where a vertex or the middle of an edge is on the screen, if it is drawn. */
  screenPoint(record: string): Point | undefined {
    const number = Number(record.slice(1));
    const edge =
      record.startsWith("A") && this.scene?.drawing.edges.find(({ arc }) => arc === number);
    if (edge === undefined) return undefined;
    const [from, to] = (edge ? [edge.from, edge.to] : [number, number]).map(
      (end) => this.scene?.places[end],
    );
    const { cy } = this.canvas;
    return from && to && moved(cy.pan(), pointOf(between(from, to)), cy.zoom());
  }

  /** Pans to a record that is out of sight. */
  reveal(record: string): void {
    const { cy } = this.canvas;
    const at = this.screenPoint(record);
    if (!at || (at.x >= 0 && at.y >= 0 && at.x <= cy.width() && at.y <= cy.height())) return;
    cy.panBy({ x: cy.width() / 2 - at.x, y: cy.height() / 2 - at.y });
  }

  zoomIn(renderedPosition: Point): void {
    this.canvas.hold();
    this.canvas.cy.zoom({ level: 2.5 * this.canvas.cy.zoom(), renderedPosition });
    this.canvas.restyle();
  }
}
