import * as vscode from "vscode";
import { stemOfFile } from "./fileNames";
import type { Span } from "./views/protocol";

/** An open document. VS Code hides a very large one from extensions. */
export function documentAt(uri: vscode.Uri): vscode.TextDocument | undefined {
  return vscode.workspace.textDocuments.find(
    (document) => document.uri.toString() === uri.toString(),
  );
}

export function editorOf(uri: vscode.Uri): vscode.TextEditor | undefined {
  const editors = [vscode.window.activeTextEditor, ...vscode.window.visibleTextEditors];
  return editors.find((editor) => editor?.document.uri.toString() === uri.toString());
}

/** The cursor as LSP spells it; the JSON of a `vscode.Position` is not to be relied on. */
export function cursorIn(uri: vscode.Uri): Span["start"] | null {
  const cursor = editorOf(uri)?.selection.start;
  return cursor ? { line: cursor.line, character: cursor.character } : null;
}

export const EXTENSIONS = { graphbase: ".gb", ambit: ".ambit" };
export type Language = keyof typeof EXTENSIONS;

export function isOurs({ languageId }: vscode.TextDocument): boolean {
  return Object.hasOwn(EXTENSIONS, languageId);
}

/** The file in a tab, if it is of this language. A hidden document still has its tab. */
export function fileIn(tab: vscode.Tab | undefined, language: Language): vscode.Uri | undefined {
  if (!(tab?.input instanceof vscode.TabInputText)) return undefined;
  const { uri } = tab.input;
  const document = documentAt(uri);
  return (document ? document.languageId === language : uri.path.endsWith(EXTENSIONS[language]))
    ? uri
    : undefined;
}

export function nameOf(uri: vscode.Uri): string {
  return uri.path.slice(uri.path.lastIndexOf("/") + 1);
}

/** The folder of a file, or the one that an unsaved file is meant for. */
export function folderOf(uri: vscode.Uri): vscode.Uri | undefined {
  if (uri.scheme !== "untitled") return vscode.Uri.joinPath(uri, "..");
  return uri.path.startsWith("/")
    ? folderOf(uri.with({ scheme: "file" }))
    : vscode.workspace.workspaceFolders?.[0]?.uri;
}

/** A name to offer in a Save dialog, beside the file. */
export function sibling(uri: vscode.Uri, extension: string): vscode.Uri | undefined {
  const folder = folderOf(uri);
  return folder && vscode.Uri.joinPath(folder, `${stemOfFile(nameOf(uri))}.${extension}`);
}

export function rangeOf({ start, end }: Span): vscode.Range {
  return new vscode.Range(start.line, start.character, end.line, end.character);
}
