/** Prompts for the structural edits. The vertex at the cursor, if there is one, is the first answer. */
import * as vscode from "vscode";
import { targetOf } from "../documents";
import type { Server } from "../server";
import { pickVertex, titleOf, vertexAtCursor } from "./vertices";

export async function addVertex(server: Server, target: unknown): Promise<void> {
  const uri = targetOf(target, "graphbase");
  const name = await vscode.window.showInputBox({ title: "Add a vertex", prompt: "Its name" });
  if (name !== undefined)
    await server.run("Adding a vertex", "graphbase.addVertex", [uri.toString(), name]);
}

export async function deleteVertex(server: Server, target: unknown): Promise<void> {
  const uri = targetOf(target, "graphbase");
  const { vertex } = await pickVertex(server, uri, "Delete a vertex and its edges");
  await server.run("Deleting a vertex", "graphbase.deleteVertex", [uri.toString(), vertex]);
}

function edgeCommand(title: string, command: string) {
  return async (server: Server, target: unknown): Promise<void> => {
    const uri = targetOf(target, "graphbase");
    const from =
      (await vertexAtCursor(server, uri)) ?? (await pickVertex(server, uri, `${title} from`));
    const to = await pickVertex(server, uri, `${title} from ${titleOf(from)} to`);
    await server.run(title, command, [uri.toString(), from.vertex, to.vertex]);
  };
}

export const addEdge = edgeCommand("Add an edge", "graphbase.addEdge");
export const deleteEdge = edgeCommand("Delete an edge", "graphbase.deleteEdge");
