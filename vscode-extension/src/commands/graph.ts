import type * as vscode from "vscode";
import { inform } from "../messages";
import { writeLf } from "../plainText";
import type { Server } from "../server/server";
import type { GraphPanel } from "../views/graphPanel";

interface Outcome {
  message: string;
}

export async function restore(server: Server, drawing: GraphPanel, uri: vscode.Uri): Promise<void> {
  const { message } = await server.run<Outcome>("Restoring the graph", "graphbase.restore", [
    uri.toString(),
  ]);
  drawing.show(uri);
  inform(message);
}

export async function resave(server: Server, uri: vscode.Uri): Promise<void> {
  await writeLf(uri);
  inform(
    (await server.run<Outcome>("Re-saving the graph", "graphbase.resave", [uri.toString()]))
      .message,
  );
}
