/** Carries out in the text what the user does in the drawing. */
import * as vscode from "vscode";
import { ResponseError } from "vscode-languageclient/node";
import type { Server } from "../server/server";
import type { Change } from "./protocol";
import type { Viewpoint } from "./viewpoint";

/** Makes one edit, and returns the record that the cursor should then go to, if any. */
export async function carryOut(
  server: Server,
  view: Viewpoint,
  change: Change,
): Promise<string | undefined> {
  const run = <T>(command: string, ...args: unknown[]) =>
    server.run<T>("Changing the graph", `graphbase.${command}`, [view.file.toString(), ...args]);
  let made: string | undefined;
  switch (change.what) {
    case "addVertex":
      made = (await run<{ vertex: string }>("addVertex")).vertex;
      view.added(Number(made.slice(1)), change.at);
      break;
    case "addEdge":
      await run("addEdge", change.from, change.to, change.length);
      break;
    case "rename":
      await run("renameVertex", change.record, change.name);
      break;
    case "setLength":
      await run("setLength", change.record, change.length);
      break;
    case "delete": {
      const isVertex = change.record.startsWith("V");
      await run(isVertex ? "deleteVertex" : "deleteEdge", change.record);
      if (isVertex) view.deleted(Number(change.record.slice(1)));
      return undefined;
    }
    case "keepLayout": {
      const places = Object.values(view.scene?.places ?? {});
      await run("keepLayout", places).catch(async (error: unknown) => {
        if (!(error instanceof ResponseError && error.data?.holdsData)) throw error;
        await confirmOverwriting(error.message);
        await run("keepLayout", places, true);
      });
      view.arrange("coordinates");
      return undefined;
    }
  }
  view.keptNumbers();
  return made;
}

async function confirmOverwriting(detail: string): Promise<void> {
  const question = "Overwrite the fields x and y?";
  if (!(await vscode.window.showWarningMessage(question, { modal: true, detail }, "Overwrite")))
    throw new vscode.CancellationError();
}
