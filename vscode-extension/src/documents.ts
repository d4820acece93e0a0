import * as vscode from "vscode";
import type { Span } from "./views/protocol";

/** The text that VS Code has shared with extensions, which it does not for a very large file. */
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

const EXTENSIONS = { graphbase: ".gb", ambit: ".ambit" };
export type Language = keyof typeof EXTENSIONS;

/** The file in a tab, if it is of this language. Tabs show even the files that are not shared. */
export function fileIn(tab: vscode.Tab | undefined, language: Language): vscode.Uri | undefined {
  if (!(tab?.input instanceof vscode.TabInputText)) return undefined;
  const { uri } = tab.input;
  const document = documentAt(uri);
  return (document ? document.languageId === language : uri.path.endsWith(EXTENSIONS[language]))
    ? uri
    : undefined;
}

/**
 * The file that a command is meant for. Menus pass a `Uri` and the server passes a string. From the
 * palette it is the active file, or a visible one while a drawing has the focus.
 */
export function targetOf(argument: unknown, language: Language): vscode.Uri {
  if (typeof argument === "string") return vscode.Uri.parse(argument);
  if (argument instanceof vscode.Uri && argument.scheme !== "webview-panel") return argument;
  const { activeTabGroup, all } = vscode.window.tabGroups;
  const groups =
    activeTabGroup.activeTab?.input instanceof vscode.TabInputText ? [activeTabGroup] : all;
  const uri = groups.map((group) => fileIn(group.activeTab, language)).find(Boolean);
  if (!uri) throw new Error(`Open a ${EXTENSIONS[language]} file first.`);
  return uri;
}

export function nameOf(uri: vscode.Uri): string {
  return uri.path.slice(uri.path.lastIndexOf("/") + 1);
}

/** A name to offer in a Save dialog: beside the file, or in the workspace if it has no place yet. */
export function sibling(uri: vscode.Uri, extension: string): vscode.Uri | undefined {
  const name = `${nameOf(uri).replace(/\.[^.]*$/, "")}.${extension}`;
  const folder =
    uri.scheme === "untitled"
      ? vscode.workspace.workspaceFolders?.[0]?.uri
      : vscode.Uri.joinPath(uri, "..");
  return folder && vscode.Uri.joinPath(folder, name);
}

export function rangeOf({ start, end }: Span): vscode.Range {
  return new vscode.Range(start.line, start.character, end.line, end.character);
}
