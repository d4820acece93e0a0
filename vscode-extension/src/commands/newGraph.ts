import * as vscode from "vscode";
import { sibling } from "../documents";

/**
 * Opens a graph that the server makes, as a new unsaved file. The server sends no text for a large
 * graph; it is then asked again, to write a file that the user names.
 */
export async function openNewGraph<Made extends { text?: string }>(
  namesake: vscode.Uri,
  make: (target?: string) => Promise<Made>,
): Promise<Made> {
  const made = await make();
  if (made.text !== undefined) {
    const document = await vscode.workspace.openTextDocument({
      language: "graphbase",
      content: made.text,
    });
    await vscode.window.showTextDocument(document);
    return made;
  }
  const target = await vscode.window.showSaveDialog({
    title: "This graph is large: choose a file for it",
    defaultUri: sibling(namesake, "gb"),
    filters: { GraphBase: ["gb"] },
  });
  if (!target) throw new vscode.CancellationError();
  const written = await make(target.toString());
  await vscode.commands.executeCommand("vscode.open", target);
  return written;
}
