/** Which file a command acts on: the one that has the focus, or none. */
import * as vscode from "vscode";
import { EXTENSIONS, fileIn, type Language, nameOf } from "./documents";

/** A drawing that has the focus stands for the file that it shows. */
export interface Drawing {
  readonly focusedFile: vscode.Uri | undefined;
}

function focusedFile(language: Language): vscode.Uri | undefined {
  const tab = vscode.window.tabGroups.activeTabGroup.activeTab;
  if (tab?.input instanceof vscode.TabInputText) return fileIn(tab, language);
  if (!(tab?.input instanceof vscode.TabInputTextDiff)) return undefined;
  // The active editor is the side that has the focus.
  const document = vscode.window.activeTextEditor?.document;
  const sides = [tab.input.original, tab.input.modified].map(String);
  return document?.languageId === language && sides.includes(String(document.uri))
    ? document.uri
    : undefined;
}

/** Menus pass their file as a `Uri`, the server passes a string, and the palette passes nothing. */
export function targetOf(argument: unknown, language: Language, drawing: Drawing): vscode.Uri {
  if (typeof argument === "string") return vscode.Uri.parse(argument);
  if (argument instanceof vscode.Uri && argument.scheme !== "webview-panel") return argument;
  const uri = drawing.focusedFile ?? focusedFile(language);
  if (!uri) throw new Error(`Click in a ${EXTENSIONS[language]} file first.`);
  return uri;
}

/** Refuses a text that cannot be saved, such as the old side of a comparison with Git. */
export function editable(uri: vscode.Uri): vscode.Uri {
  if (uri.scheme === "untitled" || vscode.workspace.fs.isWritableFileSystem(uri.scheme)) return uri;
  throw new Error(`This version of ${nameOf(uri)} is read-only.`);
}
