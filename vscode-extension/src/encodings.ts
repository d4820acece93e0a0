/**
 * Keeps VS Code and the server agreed on a file's bytes. The server learns the encoding by comparing
 * the text with the disk, on opening and on saving, and nothing in LSP tells of a change between.
 */
import { isUtf8 } from "node:buffer";
import * as vscode from "vscode";
import { reported } from "./messages";
import type { Server } from "./server/server";

function isSavedGraph(document: vscode.TextDocument): boolean {
  return document.languageId === "graphbase" && document.uri.scheme === "file" && !document.isDirty;
}

/** VS Code shows a byte that is not UTF-8 as U+FFFD, and saves it so. Latin-1 keeps every byte. */
async function reopenIfUndecoded(document: vscode.TextDocument): Promise<void> {
  if (!isSavedGraph(document) || document.encoding !== "utf8") return;
  if (!document.getText().includes("\ufffd")) return;
  if (!isUtf8(await vscode.workspace.fs.readFile(document.uri)) && !document.isDirty) {
    await vscode.workspace.openTextDocument(document.uri, { encoding: "iso88591" });
  }
}

export function followEncodings(server: Server): vscode.Disposable {
  const everNotUtf8 = new WeakSet<vscode.TextDocument>();
  const opened = (document: vscode.TextDocument) => {
    if (document.encoding !== "utf8") everNotUtf8.add(document);
    void reported(() => reopenIfUndecoded(document));
  };
  vscode.workspace.textDocuments.forEach(opened);
  return vscode.Disposable.from(
    vscode.workspace.onDidOpenTextDocument(opened),
    // A new encoding, and the text that it gives, arrive as changes that leave the file unmodified.
    vscode.workspace.onDidChangeTextDocument(({ document }) => {
      if (document.encoding !== "utf8") everNotUtf8.add(document);
      if (everNotUtf8.has(document) && isSavedGraph(document)) server.compareWithDisk(document.uri);
    }),
  );
}
