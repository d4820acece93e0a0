import type * as vscode from "vscode";
import { cursorIn, nameOf, rangeOf } from "../documents";
import { messageOf } from "../messages";
import type { Server } from "../server/server";
import { Panel } from "./panel";
import type { Drawing, FromGraphPage, Span, ToGraphPage, Trees } from "./protocol";

/** The live drawing of a .gb file. */
export class GraphPanel extends Panel<ToGraphPage, FromGraphPage> {
  /** The last click, used as the cursor when VS Code hides that, as in a file over 50 MB. */
  private clicked: Span["start"] = { line: 0, character: 0 };

  constructor(
    extension: vscode.Uri,
    private readonly server: Server,
  ) {
    super(extension, "graphbase", "Drawing of");
  }

  protected async update(file: vscode.Uri): Promise<void> {
    try {
      const { line, character } = cursorIn(file) ?? this.clicked;
      const drawing = await this.server.ask<Drawing>("graphbase.view.drawing", [
        file.toString(),
        line,
        character,
      ]);
      this.post({ kind: "drawing", drawing, file: nameOf(file) });
    } catch (error) {
      this.post({ kind: "problem", message: messageOf(error) });
    }
  }

  protected async receive(message: FromGraphPage, file: vscode.Uri): Promise<void> {
    if (message.kind === "select") {
      const span = await this.server.ask<Span>("graphbase.view.locate", [
        file.toString(),
        message.record,
      ]);
      this.clicked = span.start;
      await this.select(file, rangeOf(span));
      await this.refresh();
      return;
    }
    try {
      const trees = await this.server.ask<Trees>("graphbase.view.trees", [
        file.toString(),
        message.from,
      ]);
      this.post({ kind: "trees", trees, from: message.from });
    } catch (error) {
      this.post({ kind: "noTrees", message: messageOf(error) });
    }
  }
}
