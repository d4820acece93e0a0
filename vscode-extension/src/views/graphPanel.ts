import * as vscode from "vscode";
import { pickVertex } from "../commands/vertices";
import { cursorIn, documentAt, nameOf, rangeOf } from "../documents";
import { editable } from "../focus";
import { messageOf } from "../messages";
import type { Server } from "../server/server";
import { carryOut } from "./changes";
import { FIGURE_FILES, figureOf } from "./figures";
import { Panel, saveBeside } from "./panel";
import type { About, FromGraphPage, Marking, Span, ToGraphPage, Trees } from "./protocol";
import { type Remembered, Viewpoint } from "./viewpoint";

/** How many files' drawings are remembered. */
const MOST_REMEMBERED = 50;

type Message<Kind> = Extract<FromGraphPage, { kind: Kind }>;

/** The live drawing of a .gb file. */
export class GraphPanel extends Panel<ToGraphPage, FromGraphPage> {
  /** The last click, used as the cursor when VS Code hides that, as in a file over 50 MB. */
  private clicked: Span["start"] = { line: 0, character: 0 };
  private view: Viewpoint | undefined;
  private focus: string | undefined;
  private matched: { file: string; records: string[] } | undefined;
  /** By path, which an unsaved file keeps when it is saved. The latest comes last. */
  private remembered = new Map<string, Remembered>();
  private storage: vscode.Memento | undefined;
  /** Drawing and changing take turns, so that each sees the text that the last one left. */
  private turn: Promise<unknown> = Promise.resolve();
  private drawing = new vscode.CancellationTokenSource();
  private marking = new vscode.CancellationTokenSource();

  constructor(
    extension: vscode.Uri,
    private readonly server: Server,
  ) {
    super(extension, "graphbase", "Drawing of");
  }

  /** Makes the drawings, and the panel itself, outlast a reload of the window. */
  persistIn(storage: vscode.Memento): vscode.Disposable {
    this.storage = storage;
    this.remembered = new Map(storage.get<[string, Remembered][]>("drawings", []));
    return this.restoring(() => {
      const file = storage.get<string>("drawnFile");
      return file ? vscode.Uri.parse(file) : undefined;
    });
  }

  /** Highlights records such as "V3" and "A7", whenever their file is the one drawn. */
  mark(file: vscode.Uri, records: string[]): void {
    this.matched = { file: file.toString(), records };
    this.postMatched();
  }

  protected override turnedTo(file: vscode.Uri): void {
    this.closed();
    this.clicked = { line: 0, character: 0 };
    this.view = new Viewpoint(this.server, file, this.remembered.get(file.path));
    void this.storage?.update("drawnFile", file.toString());
    this.post({ kind: "file", name: nameOf(file) });
    this.postMatched();
  }

  protected override closed(): void {
    this.drawing.cancel();
    this.marking.cancel();
    this.view = undefined;
  }

  protected update(): Promise<void> {
    return this.inTurn(async () => {
      const { view } = this;
      if (!view) return;
      try {
        await this.redraw(view);
      } catch (error) {
        view.invalidate();
        this.tell(view, { kind: "problem", message: messageOf(error) });
      }
    });
  }

  protected async receive(message: FromGraphPage, file: vscode.Uri): Promise<void> {
    const { view } = this;
    if (!view) return;
    switch (message.kind) {
      case "select":
        return this.goTo(file, message.record);
      case "find":
        return this.goTo(file, (await pickVertex(this.server, file, "Find a vertex")).vertex);
      case "about":
        return this.describe(view, message.record);
      case "trees":
      case "marking":
        return this.findTrees(view, message);
      case "noTrees":
        return this.marking.cancel();
      case "export":
        return this.exportFigure(view, message);
      case "save": {
        const saved = await this.inTurn(async () => vscode.workspace.save(file));
        return saved && this.show(saved);
      }
      default:
        await this.inTurn(() => this.steer(view, message)).finally(() => this.refresh());
    }
  }

  /** Does what changes the text or the view of it. */
  private async steer(view: Viewpoint, message: FromGraphPage): Promise<void> {
    switch (message.kind) {
      case "change":
        return this.change(view, message);
      case "undo":
      case "redo":
        return this.runInEditor(view.file, message.kind);
      case "move":
        if (message.numbering === view.numbering) view.move(message.vertex, message.to);
        return this.remember(view);
      case "arrange":
        return view.arrange(message.layout);
      case "choose":
        return view.choose(message.choices);
      case "neighbourhood":
        return view.showNeighbourhood(message.centre);
      case "overview":
        return view.showOverview();
    }
  }

  private async redraw(view: Viewpoint): Promise<void> {
    const cursor = cursorIn(view.file) ?? this.clicked;
    const args = [view.file.toString(), cursor.line, cursor.character];
    const focus = (await this.server.ask<string | null>("graphbase.view.focus", args)) ?? undefined;
    const shown = view.scene?.drawing;
    if (view.isCurrent && focus && focus !== this.focus && shown && !shown.whole) {
      const number = Number(focus.slice(1));
      const inSight = focus.startsWith("V")
        ? shown.vertices.some(({ index }) => index === number)
        : shown.edges.some(({ arc }) => arc === number);
      if (!inSight) view.showNeighbourhood();
    }
    if (view !== this.view) return;
    if (!view.isCurrent) {
      this.drawing = new vscode.CancellationTokenSource();
      const scene = await view.draw(cursor, this.drawing.token);
      if (!scene) return void this.refresh();
      this.tell(view, { kind: "scene", scene });
      this.remember(view);
    }
    this.focus = focus;
    this.tell(view, { kind: "focus", record: focus });
  }

  private async change(view: Viewpoint, { change, numbering }: Message<"change">): Promise<void> {
    const file = editable(view.file);
    if (numbering !== view.numbering)
      throw new Error("The text has changed since it was drawn, so it is left alone. Try again.");
    // The server would change a file that is not open on disk, where nothing can be undone.
    if (!documentAt(file)) await this.select(file);
    if (!documentAt(file)) throw new Error(`${nameOf(file)} is too large to edit in its drawing.`);
    const made = await carryOut(this.server, view, change);
    if (made) await this.goTo(file, made);
  }

  private async goTo(file: vscode.Uri, record: string): Promise<void> {
    const span = await this.server.ask<Span>("graphbase.view.locate", [file.toString(), record]);
    this.clicked = span.start;
    await this.select(file, rangeOf(span));
    void this.refresh();
  }

  /** While the text has an error there is no tooltip, and the page already says why. */
  private async describe(view: Viewpoint, record: string): Promise<void> {
    const about = await this.server
      .ask<About>("graphbase.view.about", [view.file.toString(), record])
      .catch(() => undefined);
    if (about) this.tell(view, { kind: "about", record, about });
  }

  private async findTrees(view: Viewpoint, message: Message<"trees" | "marking">): Promise<void> {
    this.marking.cancel();
    this.marking = new vscode.CancellationTokenSource();
    const { token } = this.marking;
    const { request } = message;
    const ask = <T>(...args: unknown[]) =>
      this.server.ask<T>(`graphbase.view.${message.kind}`, [view.file.toString(), ...args], token);
    try {
      if (message.kind === "trees") {
        const { from } = message;
        this.tell(view, { kind: "trees", trees: await ask<Trees>(from), from, request });
      } else {
        const root = this.focus?.startsWith("V") ? this.focus : null;
        const marking = await ask<Marking>(message.marking, message.seed, root);
        this.tell(view, { kind: "marking", marking, request });
      }
    } catch (error) {
      this.tell(view, { kind: "noTrees", message: messageOf(error), request });
    }
  }

  private async exportFigure(
    view: Viewpoint,
    { format, marking }: Message<"export">,
  ): Promise<void> {
    const { file, scene } = view;
    if (!scene) return;
    const vector = format === "png" ? "svg" : format;
    const text = await figureOf(this.server, file.toString(), scene, vector, marking);
    if (format === "png") this.tell(view, { kind: "rasterize", svg: text });
    else await saveBeside(file, FIGURE_FILES[format], Buffer.from(text));
  }

  private remember(view: Viewpoint): void {
    this.remembered.delete(view.file.path);
    this.remembered.set(view.file.path, view.remembered);
    this.remembered = new Map([...this.remembered].slice(-MOST_REMEMBERED));
    void this.storage?.update("drawings", [...this.remembered]);
  }

  private postMatched(): void {
    const here = this.matched?.file === this.file?.toString() ? this.matched : undefined;
    this.post({ kind: "matched", records: here?.records ?? [] });
  }

  /** An answer about one file must not reach the page once that has turned to another. */
  private tell(view: Viewpoint, message: ToGraphPage): void {
    if (view === this.view) this.post(message);
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const done = this.turn.then(work);
    this.turn = done.catch(() => {});
    return done;
  }
}
