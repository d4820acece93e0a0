/** The structural edits, with a prompt for whatever a code action or the cursor does not give. */
import * as vscode from "vscode";
import { cursorIn } from "../documents";
import { lengthTrouble } from "../lengths";
import type { Server } from "../server/server";
import { withoutIcons } from "../text";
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

interface FoundEdge {
  /** The reference of one of its arcs, such as "A4". */
  arc: string;
  values: string;
}

/**
 * The arguments that name an edge: the one whose record holds the cursor, or else one that is asked
 * for by its ends, and among parallel edges by its values.
 */
async function edgeOf(server: Server, uri: vscode.Uri, title: string): Promise<unknown[]> {
  const file = uri.toString();
  const cursor = cursorIn(uri);
  const here =
    cursor &&
    (await server.ask<FoundEdge | null>("graphbase.edgeAt", [file, cursor.line, cursor.character]));
  if (here) return [here.arc];
  const ends = await endsOf(server, uri, title, []);
  const parallel = await server.ask<FoundEdge[]>("graphbase.findEdges", [file, ...ends]);
  if (parallel.length < 2) return ends;
  const chosen = await vscode.window.showQuickPick(
    parallel.map(({ arc, values }) => ({ label: withoutIcons(values), description: arc })),
    { title: `${title}: which of these ${parallel.length}?`, matchOnDescription: true },
  );
  if (!chosen) throw new vscode.CancellationError();
  return [chosen.description];
}

export async function deleteEdge(server: Server, uri: vscode.Uri): Promise<void> {
  const title = "Delete an edge";
  const edge = await edgeOf(server, uri, title);
  await server.run(title, "graphbase.deleteEdge", [uri.toString(), ...edge]);
}

export async function setLength(
  server: Server,
  uri: vscode.Uri,
  arc?: unknown,
  given?: unknown,
): Promise<void> {
  const title = "Set the length of an edge";
  const edge = arc ? [arc] : await edgeOf(server, uri, title);
  const length = given ?? (await askForLength(title));
  await server.run(title, "graphbase.setLength", [uri.toString(), ...edge, length]);
}
