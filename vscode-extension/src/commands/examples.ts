import path from "node:path";
import * as vscode from "vscode";
import { openUnsaved } from "./newGraph";

/** Each example's latest copy, so that the steps of the walkthrough share one. */
const copies = new Map<string, vscode.Uri>();

async function pickExample(folder: vscode.Uri): Promise<string> {
  const names = (await vscode.workspace.fs.readDirectory(folder)).map(([name]) => name);
  const chosen = await vscode.window.showQuickPick(names, { title: "Open a copy of an example" });
  if (!chosen) throw new vscode.CancellationError();
  return chosen;
}

/** Opens an unsaved copy of an example. The walkthrough names one, and stays visible beside it. */
export async function openExample(extension: vscode.Uri, given: unknown): Promise<vscode.Uri> {
  const folder = vscode.Uri.joinPath(extension, "examples");
  const named = typeof given === "string";
  const name = named ? path.basename(given) : await pickExample(folder);
  const viewColumn = named ? vscode.ViewColumn.Two : undefined;
  const open = vscode.workspace.textDocuments.find(
    ({ uri }) => uri.toString() === copies.get(name)?.toString(),
  );
  if (open) return (await vscode.window.showTextDocument(open, { viewColumn })).document.uri;
  const text = await vscode.workspace.fs.readFile(vscode.Uri.joinPath(folder, name));
  const { name: stem, ext } = path.parse(name);
  const copy = await openUnsaved(
    { stem, extension: ext },
    Buffer.from(text).toString(),
    viewColumn,
  );
  copies.set(name, copy);
  return copy;
}
