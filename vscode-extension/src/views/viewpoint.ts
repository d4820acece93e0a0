import type * as vscode from "vscode";
import { documentAt } from "../documents";
import type { Server } from "../server/server";
import { carryOver, move, type Places, placesOf } from "./places";
import type { Arrangement, Choices, Drawing, Place, Scene, Span } from "./protocol";

/** What is remembered of how a file is drawn. */
export interface Remembered {
  choices: Choices;
  /** The layout that the user chose. */
  layout?: string;
  /** Only those that the layout would not give again. */
  places?: Places;
}

/** An arrangement, and whether it is still exactly what a layout gave. */
interface Arranged {
  places: Places;
  layouts: string[];
  pristine: boolean;
}

/** How one file is drawn: which part of it, where its vertices are, and what they show. */
export class Viewpoint {
  scene: Scene | undefined;
  private choices: Choices;
  private layout: string | undefined;
  private whole: Arranged | undefined;
  /** The neighbourhood that is shown in place of a large graph, with the vertices added to it. */
  private near: { centre?: number; added: number[]; arranged?: Arranged } | undefined;
  /** Where the user put the vertices that have not been drawn yet. */
  private readonly awaited = new Map<number, Place>();
  private drawn: unknown[] = [];
  private numbered: unknown[] = [];
  private static numberings = 0;
  private lastNumbering = 0;

  constructor(
    private readonly server: Server,
    readonly file: vscode.Uri,
    { choices, layout, places }: Remembered = { choices: {} },
  ) {
    this.choices = choices;
    this.layout = layout;
    this.whole = places && { places, layouts: [], pristine: false };
  }

  get remembered(): Remembered {
    const small = this.scene === undefined || this.scene.drawing.scale === "small";
    const places = small && this.whole?.pristine === false ? this.whole.places : undefined;
    return { choices: this.choices, layout: this.layout, places };
  }

  /** See `Scene.numbering`. Any change to the text counts, unless `keptNumbers` vouches for it. */
  get numbering(): number {
    if (!this.isAt(this.numbered)) {
      this.numbered = this.version;
      this.lastNumbering = ++Viewpoint.numberings;
    }
    return this.lastNumbering;
  }

  keptNumbers(): void {
    this.numbered = this.version;
  }

  /** Whether the scene shows the text as it is. That cannot be known of a file that is not open. */
  get isCurrent(): boolean {
    return this.isAt(this.drawn) && documentAt(this.file) !== undefined;
  }

  /** Has the next `draw` ask the server, although the text is the same. */
  invalidate(): void {
    this.drawn = [];
  }

  choose(choices: Choices): void {
    this.choices = choices;
    this.invalidate();
  }

  arrange(layout: string): void {
    this.layout = layout;
    if (this.near) this.near.arranged = undefined;
    else this.whole = undefined;
    this.invalidate();
  }

  showNeighbourhood(centre?: number): void {
    this.near = { centre, added: [] };
    this.invalidate();
  }

  showOverview(): void {
    this.near = undefined;
    this.invalidate();
  }

  move(vertex: number, to: Place): void {
    const arranged = this.near ? this.near.arranged : this.whole;
    if (!arranged || !this.scene) return;
    move(arranged.places, vertex, to);
    arranged.pristine = false;
    const places = { ...this.scene.places, [vertex]: to };
    this.scene = { ...this.scene, places, bends: arranged.places.bends, layout: undefined };
  }

  added(vertex: number, at: Place): void {
    this.awaited.set(vertex, at);
    this.near?.added.push(vertex);
  }

  deleted(vertex: number): void {
    if (!this.near) return;
    const lowered = (other: number) => (other > vertex ? other - 1 : other);
    const { centre, added } = this.near;
    const neighbour = this.scene?.drawing.edges
      .flatMap(({ from, to }) => (from === vertex ? to : to === vertex ? from : []))
      .find((other) => other !== vertex);
    const heir = centre === vertex ? neighbour : centre;
    this.near.centre = heir === undefined ? undefined : lowered(heir);
    this.near.added = added.filter((other) => other !== vertex).map(lowered);
  }

  /** Makes the scene for the text as it is; none if the text changes meanwhile. */
  async draw(cursor: Span["start"], token: vscode.CancellationToken): Promise<Scene | undefined> {
    const [version, numbering] = [this.version, this.numbering];
    const { label, colour, size } = this.choices;
    const { centre, added } = this.near ?? {};
    const options = { label, colour, size, overview: !this.near, centre, added };
    try {
      const drawing = await this.ask<Drawing>(
        "drawing",
        token,
        cursor.line,
        cursor.character,
        options,
      );
      this.near = drawing.whole ? undefined : { added: [], ...this.near, centre: drawing.centre };
      const [arranged, fresh] = await this.place(drawing, token);
      if (!this.isAt(version)) return undefined;

      if (this.near) this.near.arranged = arranged;
      else this.whole = arranged;
      this.awaited.clear();
      this.drawn = version;
      const { layouts, pristine, places } = arranged;
      this.scene = {
        drawing,
        choices: this.choices,
        layouts,
        layout: pristine ? (layouts.find((name) => name === this.layout) ?? layouts[0]) : undefined,
        places: Object.fromEntries(places.vertices.map(({ index, place }) => [index, place])),
        bends: places.bends,
        fresh: fresh || drawing.whole !== this.scene?.drawing.whole,
        numbering,
      };
      return this.scene;
    } catch (error) {
      if (this.isAt(version)) throw error;
      return undefined;
    }
  }

  /** Also tells whether the arrangement is a new one. */
  private async place(
    drawing: Drawing,
    token: vscode.CancellationToken,
  ): Promise<[Arranged, boolean]> {
    const before = this.near ? this.near.arranged : this.whole;
    const followsFile = (this.layout ?? "coordinates") === "coordinates";
    const kept = before && carryOver(before.places, drawing, followsFile, this.awaited);
    const result = await this.ask<Arrangement>("layout", token, {
      vertices: drawing.whole ? undefined : drawing.vertices.map(({ index }) => index),
      layout: this.layout,
      places: kept?.places,
    });
    const places = placesOf(
      drawing,
      { ...result, bends: kept?.bends ?? result.bends },
      kept?.departed,
    );
    const pristine = !kept || (kept.unchanged && before.pristine);
    return [{ places, layouts: result.layouts, pristine }, !kept];
  }

  private ask<T>(command: string, token: vscode.CancellationToken, ...args: unknown[]): Promise<T> {
    return this.server.ask(`graphbase.view.${command}`, [this.file.toString(), ...args], token);
  }

  /** A file that is opened again may repeat a version number, but is another document. */
  private get version(): unknown[] {
    const document = documentAt(this.file);
    return [document, document?.version];
  }

  private isAt(version: unknown[]): boolean {
    return version.length > 0 && this.version.every((part, at) => part === version[at]);
  }
}
