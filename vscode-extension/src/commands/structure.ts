/** The structural edits, with a prompt for whatever a code action or the cursor does not give. */
import * as vscode from "vscode";
import { cursorIn } from "../documents";
import { lengthTrouble } from "../lengths";
import type { Server } from "../server/server";
import { pickVertex, titleOf, vertexAtCursor } from "./vertices";

export async function addVertex(server: Server, uri: vscode.Uri, given?: unknown): Promise<void> {
  const name =
    given ?? (await vscode.window.showInputBox({ title: "Add a vertex", prompt: "Its name" }));
  if (name !== undefined)
    await server.run("Adding a vertex", "graphbase.addVertex", [uri.toString(), name]);
}

export async function deleteVertex(server: Server, uri: vscode.Uri): Promise<void> {
  const atCursor = await vertexAtCursor(server, uri);
  const { vertex } = await pickVertex(server, uri, "Delete a vertex and its edges", atCursor);
  await server.run("Deleting a vertex", "graphbase.deleteVertex", [uri.toString(), vertex]);
}

/** Asks for the ends of an edge that are not given. The first is the vertex at the cursor, if any. */
async function endsOf(
  server: Server,
  uri: vscode.Uri,
  title: string,
  [u, v]: unknown[],
): Promise<unknown[]> {
  if (u && v) return [u, v];
  const from =
    typeof u === "string"
      ? { vertex: u, name: "" }
      : ((await vertexAtCursor(server, uri)) ?? (await pickVertex(server, uri, `${title} from`)));
  const to = await pickVertex(server, uri, `${title} from ${titleOf(from)} to`);
  return [from.vertex, to.vertex];
}

async function askForLength(title: string, value?: string): Promise<string> {
  const options = { title, value, prompt: "Its length", validateInput: lengthTrouble };
  const length = await vscode.window.showInputBox(options);
  if (length === undefined) throw new vscode.CancellationError();
  return length.trim();
}

export async function addEdge(server: Server, uri: vscode.Uri, ...given: unknown[]): Promise<void> {
  const title = "Add an edge";
  const ends = await endsOf(server, uri, title, given);
  let length = given[2] ?? "ask";
  if (length === "ask") {
    const [commonest = "1", other] = await server.ask<string[]>("graphbase.commonLengths", [
      uri.toString(),
    ]);
    length = other ? await askForLength(title, commonest) : commonest;
  }
  await server.run(title, "graphbase.addEdge", [uri.toString(), ...ends, length]);
}

export async function deleteEdge(server: Server, uri: vscode.Uri): Promise<void> {
  const title = "Delete an edge";
  const ends = await endsOf(server, uri, title, []);
  await server.run(title, "graphbase.deleteEdge", [uri.toString(), ...ends]);
}

/** Of an arc that is given, or of the edge at the cursor, or else of one that is asked for. */
export async function setLength(
  server: Server,
  uri: vscode.Uri,
  arc?: unknown,
  given?: unknown,
): Promise<void> {
  const title = "Set the length of an edge";
  const cursor = cursorIn(uri);
  const record =
    arc ??
    (cursor &&
      (await server.ask("graphbase.view.focus", [uri.toString(), cursor.line, cursor.character])));
  const edge = String(record).startsWith("A") ? [record] : await endsOf(server, uri, title, []);
  const length = given ?? (await askForLength(title));
  await server.run(title, "graphbase.setLength", [uri.toString(), ...edge, length]);
}
