/**
 * Guards the first save of a new graph. Its name was free when it was made, and VS Code writes to
 * that name without looking again. An extension cannot stop a save or keep it waiting for an answer,
 * so a file that has appeared there is copied aside first, and put back unless the user agrees.
 */
import path from "node:path";
import * as vscode from "vscode";
import { documentAt, folderOf, isOurs, nameOf } from "../documents";
import { reported } from "../messages";
import { withoutLinks } from "../text";
import { freeFile, unsaved } from "./newGraph";

function freeBeside(file: vscode.Uri): Promise<vscode.Uri> {
  const { name, ext } = path.posix.parse(file.path);
  return freeFile({ stem: name, extension: ext, folder: folderOf(file) });
}

/** VS Code itself creates an empty file just before it saves. */
async function copyAside(file: vscode.Uri): Promise<vscode.Uri | undefined> {
  if ((await vscode.workspace.fs.stat(file)).size === 0) return undefined;
  const copy = await freeBeside(file);
  await vscode.workspace.fs.copy(file, copy);
  return copy;
}

async function askWhichToKeep(file: vscode.Uri, copy: vscode.Uri): Promise<void> {
  const overwrite = { title: "Overwrite" };
  const keep = { title: "Keep both", isCloseAffordance: true };
  const answer = await vscode.window.showWarningMessage(
    withoutLinks(`Another ${nameOf(file)} has appeared since this graph was made. Overwrite it?`),
    { modal: true, detail: withoutLinks(`Otherwise this graph is saved as ${nameOf(copy)}.`) },
    overwrite,
    keep,
  );
  if (answer === overwrite) return vscode.workspace.fs.delete(copy);
  const spare = await freeBeside(file);
  await vscode.workspace.fs.rename(file, spare);
  await vscode.workspace.fs.rename(copy, file);
  await vscode.workspace.fs.rename(spare, copy);
  await vscode.window.showTextDocument(copy, { preview: false });
}

export function guardFirstSaves(): vscode.Disposable {
  const copies = new WeakMap<vscode.TextDocument, vscode.Uri>();
  return vscode.Disposable.from(
    vscode.workspace.onWillSaveTextDocument(({ document, waitUntil }) => {
      const source = documentAt(unsaved(document.uri));
      if (!source || source === document || !isOurs(source)) return;
      waitUntil(copyAside(document.uri).then((copy) => copy && copies.set(document, copy)));
    }),
    vscode.workspace.onDidSaveTextDocument((document) => {
      const copy = copies.get(document);
      copies.delete(document);
      if (copy) void reported(() => askWhichToKeep(document.uri, copy));
    }),
  );
}
