import type { Drawing, ToGraphPage } from "../../src/views/protocol";
import { button, element, setText } from "../dom";
import { listen, send } from "../host";
import { arrange, type Layout, layoutsFor } from "./layout";
import { TreeBar } from "./treeBar";
import { GraphView } from "./view";

/** Two drawings with the same shape keep their layout, and the current spanning tree. */
function shapeOf(drawing: Drawing | undefined): string {
  return JSON.stringify([
    drawing?.vertices.map(({ index, x, y }) => [index, x, y]),
    drawing?.edges.map(({ arc, from, to }) => [arc, from, to]),
  ]);
}

function contentOf(drawing: Drawing | undefined): string {
  return JSON.stringify([drawing?.vertices, drawing?.edges]);
}

class GraphPage {
  private drawing: Drawing | undefined;
  private file = "";
  private chosen: Layout | undefined;
  private readonly title = element("span", "grow title", "Reading the graph…");
  private readonly layouts = element("select", "");
  private readonly problem = element("div", "problem");
  private readonly caption = element("span", "grow");
  private readonly summary = element("span", "quiet");
  private readonly treesButton = button("Spanning trees", "Step through the spanning trees", () =>
    this.trees.open(),
  );
  private readonly view: GraphView;
  private readonly trees = new TreeBar(() => this.mark());

  constructor() {
    const fit = button("Fit", "Show the whole drawing", () => this.view.canvas.fit());
    const image = button("Export", "Save the drawing as a PNG image", () =>
      this.view.canvas.exportImage(),
    );
    this.layouts.title = "Layout";
    this.problem.hidden = true;
    document.body.append(
      element("header", "bar", this.title, this.layouts, fit, image),
      this.problem,
    );
    this.view = new GraphView(document.body);
    document.body.append(
      this.trees.element,
      element("footer", "bar", this.caption, this.summary, this.treesButton),
    );

    const { cy } = this.view.canvas;
    cy.on("tap", "node, edge", ({ target }) => send({ kind: "select", record: target.id() }));
    cy.on("mouseover", "node, edge", ({ target }) => this.describe(target.id()));
    cy.on("mouseout", "node, edge", () => this.describeMarked());
    this.layouts.addEventListener("change", () => {
      if (!this.drawing) return;
      this.chosen = this.layouts.value as Layout;
      this.view.canvas.release();
      this.view.draw(this.drawing, arrange(this.drawing, this.chosen));
      this.mark();
    });
  }

  receive(message: ToGraphPage): void {
    if (message.kind === "drawing") this.show(message.drawing, message.file);
    else if (message.kind === "trees") this.trees.receive(message.from, message.trees);
    else if (message.kind === "noTrees") this.trees.say(message.message);
    else this.complain(message.message);
  }

  private complain(message: string): void {
    setText(this.problem, message);
    if (!this.drawing) this.title.textContent = "";
  }

  private show(drawing: Drawing, file: string): void {
    const before = file === this.file ? this.drawing : undefined;
    if (!before) this.chosen = undefined;
    this.drawing = drawing;
    this.file = file;
    setText(this.problem, undefined);
    this.title.textContent = this.title.title = drawing.id || file;
    this.summary.textContent = drawing.whole
      ? drawing.summary
      : `${drawing.vertices.length} near the cursor, of ${drawing.summary}`;

    if (shapeOf(before) !== shapeOf(drawing)) {
      const layouts = layoutsFor(drawing);
      const layout = layouts.find((name) => name === this.chosen) ?? layouts[0] ?? "Distances";
      const edited = before !== undefined && drawing.whole && layout === this.layouts.value;
      this.layouts.replaceChildren(
        ...layouts.map((name) => new Option(name, name, false, name === layout)),
      );
      if (!edited) this.view.canvas.release();
      this.view.draw(drawing, arrange(drawing, layout, edited ? this.view.places() : undefined));
      if (this.trees.isOpen) this.trees.open();
    } else if (contentOf(before) !== contentOf(drawing)) {
      this.view.draw(drawing, this.view.places());
    }
    this.mark();
  }

  private mark(): void {
    this.treesButton.hidden = this.trees.isOpen;
    this.view.mark(this.drawing?.focus, this.trees.walk);
    this.describeMarked();
  }

  private describeMarked(): void {
    const [leaves, enters] = this.trees.walk?.change?.map((arc) => this.nameOfEdge(arc)) ?? [];
    if (leaves === undefined) this.describe(this.drawing?.focus);
    else
      this.caption.replaceChildren(
        element("span", "leaves", `${leaves} leaves`),
        ", ",
        element("span", "enters", `${enters} enters`),
      );
  }

  private describe(record: string | undefined): void {
    const vertex = this.drawing?.vertices.find(({ index }) => `V${index}` === record);
    const edge = this.drawing?.edges.find(({ arc }) => `A${arc}` === record);
    const words = vertex
      ? vertex.name
      : edge && `${this.nameOfEdge(edge.arc)}, length ${edge.length}`;
    this.caption.textContent = words === undefined ? "" : `${record}: ${words}`;
  }

  private nameOfEdge(arc: number): string {
    const edge = this.view.canvas.cy.getElementById(`A${arc}`);
    const ends = [edge.source(), edge.target()].map((node) => node.data("label"));
    return ends.join(this.drawing?.directed ? " → " : " – ");
  }
}

export function startGraphPage(): void {
  const page = new GraphPage();
  listen<ToGraphPage>((message) => page.receive(message));
}
