/** The structural edits, with a prompt for whatever a code action or the cursor does not give. */
import * as vscode from "vscode";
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

function edgeCommand(title: string, command: string) {
  return async (server: Server, uri: vscode.Uri, ...given: unknown[]): Promise<void> => {
    let ends = given;
    if (given.length < 2) {
      const from =
        typeof given[0] === "string"
          ? { vertex: given[0], name: "" }
          : ((await vertexAtCursor(server, uri)) ??
            (await pickVertex(server, uri, `${title} from`)));
      ends = [
        from.vertex,
        (await pickVertex(server, uri, `${title} from ${titleOf(from)} to`)).vertex,
      ];
    }
    await server.run(title, command, [uri.toString(), ...ends]);
  };
}

export const addEdge = edgeCommand("Add an edge", "graphbase.addEdge");
export const deleteEdge = edgeCommand("Delete an edge", "graphbase.deleteEdge");
