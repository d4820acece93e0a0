import { lengthTrouble } from "../../src/lengths";
import type { Change, Edge, Vertex } from "../../src/views/protocol";
import { between, moved, ORIGIN, type Point } from "../geometry";
import { send } from "../host";
import type { MenuItem, Popups } from "./popups";
import { placeOf } from "./routes";
import type { GraphView } from "./view";

function nameTrouble(name: string): string | undefined {
  return name.includes('"') ? "A name cannot hold a quote." : undefined;
}

/** What the user can do to the graph in its drawing. Records are references such as "V3" and "A4". */
export class Actions {
  constructor(
    private readonly view: GraphView,
    private readonly popups: Popups,
    private readonly unpick: () => void,
  ) {}

  /** `at` is in the canvas's own units. */
  addVertex(at: Point): void {
    this.changer()({ what: "addVertex", at: placeOf(at) });
  }

  /** The edge gets the length that all others have. Only where they differ is one asked for. */
  addEdge(from: string, to: string): void {
    const change = this.changer();
    const add = (length: string) => change({ what: "addEdge", from, to, length: length.trim() });
    const lengths = new Set(
      this.view.scene?.drawing.edges.flatMap(({ length }) => length.split("/")),
    );
    const [first = "1"] = lengths;
    if (lengths.size <= 1) add(first);
    else
      this.popups.ask(
        between(this.beside(from), this.beside(to)),
        "Length",
        "1",
        lengthTrouble,
        add,
      );
  }

  /** Renames a vertex, or sets the length of an edge. */
  edit(record: string): void {
    const change = this.changer();
    const [vertex, edge, at] = [this.vertex(record), this.edge(record), this.beside(record)];
    if (vertex) {
      // The name that is shown may have been made printable, so it must not be written back.
      this.popups.ask(at, "Name", vertex.name, nameTrouble, (name) => {
        if (name !== vertex.name) change({ what: "rename", record, name });
      });
    } else if (edge) {
      this.popups.ask(at, "Length", edge.length.split("/")[0] ?? "", lengthTrouble, (length) =>
        change({ what: "setLength", record, length: length.trim() }),
      );
    }
  }

  delete(record: string): void {
    if (!this.vertex(record) && !this.edge(record)) return;
    this.changer()({ what: "delete", record });
    this.unpick();
  }

  keepLayout(): void {
    this.changer()({ what: "keepLayout" });
  }

  showNeighbourhood(record: string): void {
    send({ kind: "neighbourhood", centre: Number(record.slice(1)) });
  }

  /** The context menu of a record, or of the background at a point. */
  menuFor(record: string | undefined, at: Point): MenuItem[] {
    const drawing = this.view.scene?.drawing;
    if (!record) {
      const items = [
        !this.view.isOverview && { label: "Add a vertex", run: () => this.addVertex(at) },
        drawing?.whole && { label: "Keep this layout", run: () => this.keepLayout() },
        { label: "Undo", run: () => send({ kind: "undo" }) },
        { label: "Redo", run: () => send({ kind: "redo" }) },
      ];
      return items.flatMap((item) => item || []);
    }
    const isVertex = record.startsWith("V");
    const items = [
      isVertex &&
        drawing?.scale !== "small" && {
          label: "Show its neighbourhood",
          run: () => this.showNeighbourhood(record),
        },
      { label: isVertex ? "Rename" : "Set length", key: "F2", run: () => this.edit(record) },
      isVertex && { label: "Add a loop", run: () => this.addEdge(record, record) },
      { label: "Delete", key: "Del", run: () => this.delete(record) },
    ];
    return items.flatMap((item) => item || []);
  }

  /** A point of the canvas, in the window. */
  inWindow(point: Point): Point {
    return moved(point, this.view.canvas.element.getBoundingClientRect());
  }

  private beside(record: string): Point {
    return this.inWindow(moved(this.view.screenPoint(record) ?? ORIGIN, { x: -70, y: 20 }));
  }

  /** A change that is sent later, after a prompt, still means the records as they are now. */
  private changer(): (change: Change) => void {
    const numbering = this.view.scene?.numbering;
    return (change) => {
      if (numbering === undefined) return;
      this.view.canvas.hold();
      send({ kind: "change", change, numbering });
    };
  }

  private vertex(record: string): Vertex | undefined {
    return this.view.scene?.drawing.vertices.find(({ index }) => `V${index}` === record);
  }

  private edge(record: string): Edge | undefined {
    return this.view.scene?.drawing.edges.find(({ arc }) => `A${arc}` === record);
  }
}
