import type { Edge, Scene, Vertex } from "../../src/views/protocol";
import type { Canvas, Styles } from "../canvas";
import { element } from "../dom";
import { distance, ORIGIN, type Point } from "../geometry";
import { FONT_PIXELS } from "../labels";
import { NameSpace, textOf } from "./names";
import type { Marks, Picture } from "./picture";
import { pointOf, SPACING } from "./routes";

/** How many of the vertices in view are tried for a name, hubs first. */
const NAMES_TRIED = 600;

/** Names come no closer together than this many square pixels each, so that the graph shows. */
const ROOM_PER_NAME = 7000;

/** How many pixels from its middle a vertex can be pointed at. */
const REACH = 8;

/** Shares are drawn in this many steps, since each step is one stroke. */
const SHADES = 8;

type Pen = CanvasRenderingContext2D;

/**
 * A whole large graph, painted under the empty canvas, which still pans and zooms. Cytoscape takes
 * seconds to style ten thousand elements, and would do so at every zoom.
 */
export class Overview implements Picture {
  private readonly sheet = element("canvas", "overview");
  private scene: Scene | undefined;
  private marks: Marks = { matched: [] };
  /** Hubs first. */
  private vertices: Vertex[] = [];
  /** By the number of the vertex. */
  private points: Point[] = [];
  private frame = 0;

  constructor(private readonly canvas: Canvas) {
    canvas.element.prepend(this.sheet);
    canvas.cy.on("viewport", () => this.scene && this.restyled());
  }

  styles(): Styles {
    return [{ selector: "core", style: { "active-bg-opacity": 0 } }];
  }

  margin(): Point {
    return { x: 24, y: 24 };
  }

  extent(): Point[] {
    return this.points;
  }

  draw(scene: Scene): void {
    const { vertices } = scene.drawing;
    this.scene = scene;
    this.vertices = vertices.toSorted((a, b) => a.rank - b.rank);
    this.points = vertices.map(({ index }) => pointOf(scene.places[index]));
    this.sheet.hidden = false;
    this.canvas.replace([]);
  }

  clear(): void {
    this.scene = undefined;
    this.vertices = [];
    this.points = [];
    this.sheet.hidden = true;
  }

  mark(marks: Marks): void {
    this.marks = marks;
    this.restyled();
  }

  vertexAt(point: Point): string | undefined {
    let [nearest, least] = [-1, REACH];
    for (const { index } of this.vertices) {
      const away = distance(this.onScreen(index), point);
      if (away < least) [nearest, least] = [index, away];
    }
    return nearest < 0 ? undefined : `V${nearest}`;
  }

  restyled(): void {
    cancelAnimationFrame(this.frame);
    this.frame = requestAnimationFrame(() => this.paint());
  }

  private onScreen(vertex: number): Point {
    const { x, y } = this.points[vertex] ?? ORIGIN;
    const [zoom, pan] = [this.canvas.cy.zoom(), this.canvas.cy.pan()];
    return { x: x * zoom + pan.x, y: y * zoom + pan.y };
  }

  private paint(): void {
    const pen = this.sheet.getContext("2d");
    if (!pen || !this.scene) return;
    const { cy, theme } = this.canvas;
    const [width, height] = [cy.width(), cy.height()];
    this.sheet.width = width * devicePixelRatio;
    this.sheet.height = height * devicePixelRatio;
    pen.scale(devicePixelRatio, devicePixelRatio);
    const screen = this.points.map((_, vertex) => this.onScreen(vertex));
    const at = (vertex: number) => screen[vertex] ?? ORIGIN;
    const seen = this.vertices.filter(({ index }) => {
      const { x, y } = at(index);
      return x >= 0 && y >= 0 && x <= width && y <= height;
    });

    const { focus, matched } = this.marks;
    const { edges } = this.scene.drawing;
    const focused = Number(focus?.slice(1));
    const near = edges.filter(({ arc, from, to }) =>
      focus?.startsWith("A") ? arc === focused : from === focused || to === focused,
    );
    const lit = new Set(near.flatMap(({ from, to }) => [from, to]));
    for (const record of [focus, ...matched])
      if (record?.startsWith("V")) lit.add(Number(record.slice(1)));

    const gap = SPACING * cy.zoom();
    const radius = ({ size = 1 }: Vertex) => size * Math.min(5, Math.max(1.2, 0.16 * gap));
    const stroke = (lines: Edge[], colour: string, thickness: number, alpha = 1) => {
      Object.assign(pen, { strokeStyle: colour, lineWidth: thickness, globalAlpha: alpha });
      // One path of many crossing lines is far slower to paint than many paths of one.
      for (const { from, to } of lines) {
        pen.beginPath();
        pen.moveTo(at(from).x, at(from).y);
        pen.lineTo(at(to).x, at(to).y);
        pen.stroke();
      }
      pen.globalAlpha = 1;
    };
    const { tree, shares } = this.marks.trees ?? {};
    const crowding = Math.min(0.7, Math.max(0.12, gap / 60));
    stroke(edges, theme.line, 1, tree || shares ? crowding / 2 : crowding);
    if (tree)
      stroke(
        edges.filter(({ arc }) => tree.has(arc)),
        theme.accent,
        1,
      );
    for (let shade = 1; shares && shade <= SHADES; shade++) {
      const lines = edges.filter(({ arc }) => Math.ceil(SHADES * (shares[arc] ?? 0)) === shade);
      stroke(lines, theme.accent, 1, (shade / SHADES) ** 2);
    }
    const plain = tree || shares ? theme.line : theme.accent;
    for (const vertex of seen) dot(pen, at(vertex.index), radius(vertex), vertex.colour ?? plain);
    stroke(near, theme.focus, 2);
    const first = seen.filter(({ index }) => lit.has(index));
    for (const vertex of first) {
      const grown = radius(vertex) + (`V${vertex.index}` === focus ? 4 : 1.5);
      dot(pen, at(vertex.index), grown, theme.focus);
    }

    const others = this.scene.choices.names === "none" ? [] : seen.slice(0, NAMES_TRIED);
    const own = first.filter(({ index }) => `V${index}` === focus);
    let spare = this.scene.choices.names === "all" ? Infinity : (width * height) / ROOM_PER_NAME;
    const space = new NameSpace();
    Object.assign(pen, { textAlign: "center", textBaseline: "middle", lineJoin: "round" });
    Object.assign(pen, { strokeStyle: theme.paper, fillStyle: theme.ink, lineWidth: 3 });
    pen.font = `${FONT_PIXELS}px ${theme.font}`;
    for (const vertex of new Set([...own, ...first, ...others])) {
      const text = textOf(vertex);
      const middle = space.claim(text, at(vertex.index), radius(vertex), true, false);
      if (!middle) continue;
      pen.strokeText(text, middle.x, middle.y);
      pen.fillText(text, middle.x, middle.y);
      if (--spare <= 0) break;
    }
  }
}

function dot(pen: Pen, { x, y }: Point, radius: number, colour: string): void {
  pen.fillStyle = colour;
  pen.beginPath();
  pen.arc(x, y, radius, 0, 2 * Math.PI);
  pen.fill();
}
