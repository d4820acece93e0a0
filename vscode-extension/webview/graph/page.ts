import type { About, Drawing, FigureFormat, Scene, ToGraphPage } from "../../src/views/protocol";
import { button, element, setText } from "../dom";
import { listen, send } from "../host";
import { Actions } from "./actions";
import { Gestures } from "./gestures";
import { percentOf, textOf } from "./names";
import { Popups } from "./popups";
import { rasterize } from "./raster";
import { Toolbar } from "./toolbar";
import { TreeBar } from "./treeBar";
import { GraphView } from "./view";

/** Up to this many edges, the drawing says how to add more. */
const BEGINNER = 2;

/** Two drawings with the same shape have the same spanning trees. */
function shapeOf(drawing: Drawing | undefined): string {
  return JSON.stringify([drawing?.summary, drawing?.edges]);
}

function hintFor({ scale, vertices, edges }: Drawing): string {
  if (scale !== "small") return "Double-click a vertex for its neighbourhood.";
  if (vertices.length < 2) return "Double-click to add a vertex.";
  return edges.length <= BEGINNER ? "Drag one vertex onto another to add an edge." : "";
}

class GraphPage {
  private file = "";
  /** The record at the cursor, and the one that is highlighted, which a click changes at once. */
  private cursor: string | undefined;
  private picked: string | undefined;
  private matched: string[] = [];
  /** A scene that came while a vertex was being dragged. */
  private waiting: Scene | undefined;
  private readonly problem = element("div", "problem");
  private readonly caption = element("span", "grow");
  private readonly summary = element("span", "quiet");
  private readonly scope = button("", "", () =>
    send(this.view.isOverview ? { kind: "neighbourhood" } : { kind: "overview" }),
  );
  private readonly treesButton = button("Spanning trees", "Show spanning trees", () =>
    this.trees.open(this.drawing?.scale === "small" && !this.drawing.directed),
  );
  private readonly view = new GraphView(document.body);
  private readonly popups = new Popups(this.view.canvas.element);
  private readonly trees = new TreeBar(() => this.mark());
  private readonly toolbar: Toolbar;
  private readonly gestures: Gestures;

  constructor() {
    const actions = new Actions(this.view, this.popups, () => this.pick(undefined));
    this.toolbar = new Toolbar(this.popups, {
      fit: () => this.view.canvas.fit(),
      keepLayout: () => actions.keepLayout(),
      exportAs: (format) => this.exportAs(format),
    });
    this.gestures = new Gestures(this.view, this.popups, actions, {
      picked: () => this.picked,
      pick: (record) => this.pick(record),
      released: () => this.waiting && this.show(this.waiting),
    });
    document.body.prepend(...this.toolbar.elements, this.problem);
    document.body.append(
      this.trees.element,
      element("footer", "bar status", this.caption, this.summary, this.scope, this.treesButton),
    );
    this.turnTo("");
  }

  private get drawing(): Drawing | undefined {
    return this.view.scene?.drawing;
  }

  receive(message: ToGraphPage): void {
    if (message.kind === "file") this.turnTo(message.name);
    else if (message.kind === "scene") this.show(message.scene);
    else if (message.kind === "focus") this.follow(message.record);
    else if (message.kind === "matched") this.match(message.records);
    else if (message.kind === "about") this.explain(message.record, message.about);
    else if (message.kind === "problem") this.complain(message.message);
    else if (message.kind !== "rasterize") this.trees.receive(message);
    else {
      rasterize(message.svg).then(
        (base64) => send({ kind: "image", base64 }),
        () => this.complain("The figure is too large for a PNG image. Export it as SVG."),
      );
    }
  }

  /** Nothing of the last file stays, since this one may turn out to have an error. */
  private turnTo(file: string): void {
    this.file = file;
    this.cursor = this.picked = this.waiting = undefined;
    this.gestures.hover(undefined);
    this.popups.close();
    this.view.clear();
    this.toolbar.show(undefined, file);
    setText(this.problem, undefined);
    this.summary.textContent = "Drawing…";
    this.scope.hidden = true;
    this.trees.clear();
  }

  private complain(message: string): void {
    setText(this.problem, message);
    if (!this.drawing) this.summary.textContent = "";
  }

  private show(scene: Scene): void {
    this.waiting = this.gestures.isDragging ? scene : undefined;
    if (this.waiting) return;
    const { drawing } = scene;
    const reshaped = shapeOf(this.drawing) !== shapeOf(drawing);
    // What was clicked may now have another number, so only the cursor can be trusted.
    if (this.view.scene?.numbering !== scene.numbering && this.picked !== this.cursor)
      this.picked = undefined;
    setText(this.problem, undefined);
    this.gestures.hover(undefined);
    this.toolbar.show(scene, drawing.id || this.file);
    this.summary.textContent = drawing.whole
      ? drawing.summary
      : `${drawing.vertices.length} of ${drawing.summary}`;
    this.scope.hidden = drawing.scale !== "large";
    this.scope.textContent = drawing.whole ? "Neighbourhood" : "Overview";
    this.scope.title = drawing.whole ? "Show the vertices near the cursor" : "Show the whole graph";
    this.view.draw(scene);
    if (reshaped) this.trees.restart();
    this.mark();
  }

  private follow(cursor: string | undefined): void {
    if (cursor === this.cursor) return;
    this.cursor = this.picked = cursor;
    if (cursor) this.view.reveal(cursor);
    if (this.drawing?.directed && cursor?.startsWith("V")) this.trees.restart();
    this.mark();
  }

  private pick(record: string | undefined): void {
    this.picked = record;
    if (record) send({ kind: "select", record });
    this.mark();
  }

  private match(records: string[]): void {
    this.matched = records;
    this.mark();
  }

  private explain(record: string, { title, facts }: About): void {
    const share = record.startsWith("A")
      ? this.trees.marks?.shares?.[Number(record.slice(1))]
      : undefined;
    if (share !== undefined) facts.push(["share of the trees", percentOf(share)]);
    this.gestures.showTooltip(record, { title, facts });
  }

  private exportAs(format: FigureFormat): void {
    const { tree, shares } = this.trees.marks ?? {};
    send({ kind: "export", format, marking: { tree: tree && [...tree], shares } });
  }

  private mark(): void {
    const trees = this.trees.marks;
    this.treesButton.hidden = this.trees.isOpen || !this.drawing;
    this.view.mark({ focus: this.picked, matched: this.matched, trees });
    const [leaves, enters] = trees?.change?.map((arc) => this.nameOfEdge(arc)) ?? [];
    if (leaves === undefined) this.caption.replaceChildren(...this.describePicked());
    else
      this.caption.replaceChildren(
        element("span", "leaves", `${leaves} leaves`),
        ", ",
        element("span", "enters", `${enters} enters`),
      );
  }

  private describePicked(): (Node | string)[] {
    const { drawing, picked } = this;
    if (!drawing) return [];
    const vertex = drawing.vertices.find(({ index }) => `V${index}` === picked);
    const edge = drawing.edges.find(({ arc }) => `A${arc}` === picked);
    const words = vertex
      ? vertex.name
      : edge && `${this.nameOfEdge(edge.arc)}, length ${edge.length}`;
    const hint = element("span", "quiet", hintFor(drawing));
    return words === undefined ? [hint] : [`${picked}: ${words}\u2003`, hint];
  }

  private nameOfEdge(arc: number): string {
    const edge = this.drawing?.edges.find((one) => one.arc === arc);
    const ends = [edge?.from, edge?.to].flatMap(
      (end) => this.drawing?.vertices.find(({ index }) => index === end) ?? [],
    );
    return ends.map(textOf).join(this.drawing?.directed ? " → " : " – ");
  }
}

export function startGraphPage(): void {
  const page = new GraphPage();
  listen<ToGraphPage>((message) => page.receive(message));
}
