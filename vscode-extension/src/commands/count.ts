import * as vscode from "vscode";
import { ResponseError } from "vscode-languageclient/node";
import { inform } from "../messages";
import type { Server } from "../server/server";
import { pickVertex, vertexAtCursor } from "./vertices";

interface Count {
  count: string;
  message: string;
}

export async function count(server: Server, uri: vscode.Uri, root?: unknown): Promise<void> {
  const from = (vertex: unknown) =>
    server.run<Count>(
      "Counting spanning trees",
      "graphbase.countSpanningTrees",
      vertex ? [uri.toString(), vertex] : [uri.toString()],
    );
  const result = await from(root).catch(async (error: unknown) => {
    if (!(error instanceof ResponseError && error.data?.needsRoot)) throw error;
    const chosen =
      (await vertexAtCursor(server, uri)) ??
      (await pickVertex(server, uri, "The graph is directed: pick the root of its trees"));
    return from(chosen.vertex);
  });
  inform(result.message, { "Copy the number": () => vscode.env.clipboard.writeText(result.count) });
}
