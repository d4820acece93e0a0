/** Graphs that have no file yet. Each opens unsaved, under a name that is free in its folder. */
import os from "node:os";
import * as vscode from "vscode";
import { documentAt } from "../documents";
import type { Server } from "../server/server";

/** Where a new graph should be saved: in `folder`, or else in the workspace or the home folder. */
export interface Proposal {
  stem: string;
  folder?: vscode.Uri;
  extension?: string;
}

/** VS Code saves an unsaved file with such a URI to the path that it names. */
export function unsaved(file: vscode.Uri): vscode.Uri {
  return file.with({ scheme: "untitled" });
}

export async function freeFile({ stem, folder, extension = ".gb" }: Proposal): Promise<vscode.Uri> {
  const parent =
    folder ?? vscode.workspace.workspaceFolders?.[0]?.uri ?? vscode.Uri.file(os.homedir());
  for (let copy = 1; ; copy++) {
    const file = vscode.Uri.joinPath(parent, `${stem}${copy > 1 ? ` (${copy})` : ""}${extension}`);
    const exists = await vscode.workspace.fs.stat(file).then(Boolean, () => false);
    if (!exists && !documentAt(unsaved(file))) return file;
  }
}

export async function openUnsaved(
  proposal: Proposal,
  text: string,
  column?: vscode.ViewColumn,
): Promise<vscode.Uri> {
  const file = await freeFile(proposal);
  const document = await (file.scheme === "file"
    ? vscode.workspace.openTextDocument(unsaved(file))
    : vscode.workspace.openTextDocument({
        language: proposal.extension === ".ambit" ? "ambit" : "graphbase",
      }));
  const start = new vscode.Position(0, 0);
  const edit = new vscode.WorkspaceEdit();
  edit.set(document.uri, [
    vscode.TextEdit.insert(start, text),
    vscode.TextEdit.setEndOfLine(vscode.EndOfLine.LF),
  ]);
  await vscode.workspace.applyEdit(edit);
  await vscode.window.showTextDocument(document, {
    viewColumn: column,
    selection: new vscode.Range(start, start),
    preview: false,
  });
  return document.uri;
}

/**
 * Opens a graph that the server makes. The server sends no text for a large graph; it is then asked
 * again, to write a file that the user names.
 */
export async function openMade<Made extends { text?: string }>(
  proposal: Proposal,
  make: (target?: string) => Promise<Made>,
): Promise<Made> {
  const made = await make();
  if (made.text !== undefined) {
    await openUnsaved(proposal, made.text);
    return made;
  }
  const target = await vscode.window.showSaveDialog({
    title: "This graph is large: choose a file for it",
    defaultUri: await freeFile(proposal),
    filters: { GraphBase: ["gb"] },
  });
  if (!target) throw new vscode.CancellationError();
  const written = await make(target.toString());
  await vscode.commands.executeCommand("vscode.open", target);
  return written;
}

async function askIfDirected(): Promise<boolean> {
  const chosen = await vscode.window.showQuickPick(
    [
      { label: "Undirected", detail: "Each edge joins two vertices both ways", directed: false },
      {
        label: "Directed",
        detail: "Each edge is one arc, from its first vertex to its second",
        directed: true,
      },
    ],
    { title: "What kind of graph is this?" },
  );
  if (!chosen) throw new vscode.CancellationError();
  return chosen.directed;
}

export async function newGraph(server: Server): Promise<vscode.Uri> {
  const directed = await askIfDirected();
  await server.client();
  const uri = await openUnsaved({ stem: "graph" }, "");
  await server.run("Making a graph", "graphbase.newGraph", [uri.toString(), directed]);
  return uri;
}
