import * as vscode from "vscode";
import { folderOf, nameOf, sibling } from "../documents";
import { stemOfFile } from "../fileNames";
import { type Buttons, inform, listInDialog, warn } from "../messages";
import type { Server } from "../server/server";
import { askIfDirected, openMade } from "./newGraph";

interface Format {
  id: string;
  title: string;
  extensions: string[];
  needsDirection: boolean;
}

interface Converted {
  message: string;
  /** What was dropped or changed. */
  notes: string[];
  /** The guesses of an import that the user may want to overrule. */
  alternatives?: string[];
  text?: string;
}

interface ImportOptions {
  format: string;
  directed: boolean;
  header?: boolean;
  encoding?: string;
}

/** A notification cuts a long text and crowded buttons, so all notes and the buttons go to a dialog. */
function tell({ message, notes }: Converted, buttons: Buttons = {}): void {
  if (notes.length === 0) {
    inform(message);
    return;
  }
  const label = notes.length > 1 ? `Show all ${notes.length} notes` : "Show the note";
  warn(`${message} ${notes[0]}`, { [label]: () => listInDialog(message, notes, buttons) });
}

async function pickFormat(formats: Format[], title: string): Promise<Format | undefined> {
  const items = formats.map((format) => ({
    label: format.title,
    description: format.extensions.map((extension) => `.${extension}`).join(" "),
    format,
  }));
  return (await vscode.window.showQuickPick(items, { title, matchOnDescription: true }))?.format;
}

async function askForEncoding(): Promise<string> {
  const encoding = await vscode.window.showInputBox({
    title: "The file's encoding",
    prompt: "Such as windows-1250, ISO-8859-2 or Shift_JIS",
  });
  if (!encoding) throw new vscode.CancellationError();
  return encoding.trim();
}

/** For each alternative, its button and the options that it changes. */
const ALTERNATIVES: Record<string, [string, () => Promise<Partial<ImportOptions>>]> = {
  header: ["Import with a header", async () => ({ header: true })],
  "no-header": ["Import without a header", async () => ({ header: false })],
  directed: ["Import as directed", async () => ({ directed: true })],
  encoding: ["Choose the encoding", async () => ({ encoding: await askForEncoding() })],
};

async function importWith(
  server: Server,
  source: vscode.Uri,
  options: ImportOptions,
): Promise<void> {
  const proposal = { stem: stemOfFile(nameOf(source)), folder: folderOf(source) };
  const imported = await openMade<Converted>(proposal, (target) =>
    server.run("Importing the graph", "graphbase.import", [
      source.toString(),
      { ...options, target },
    ]),
  );
  const buttons: Buttons = {};
  for (const [name, [label, change]] of Object.entries(ALTERNATIVES)) {
    if (imported.alternatives?.includes(name)) {
      buttons[label] = async () => importWith(server, source, { ...options, ...(await change()) });
    }
  }
  tell(imported, buttons);
}

/** `file` is given when the command comes from a right-click. */
export async function importGraph(server: Server, file: unknown): Promise<void> {
  const formats = await server.ask<Format[]>("graphbase.listFormats", []);
  const source =
    file instanceof vscode.Uri
      ? file
      : (await vscode.window.showOpenDialog({ title: "Import a graph" }))?.[0];
  if (!source) return;
  const name = nameOf(source).toLowerCase().replace(/\.gz$/, "");
  const format =
    formats.find(({ extensions }) =>
      extensions.some((extension) => name.endsWith(`.${extension}`)),
    ) ?? (await pickFormat(formats, "What format is this file in?"));
  if (!format) return;
  const directed = format.needsDirection && (await askIfDirected("row"));
  await importWith(server, source, { format: format.id, directed });
}

export async function exportGraph(server: Server, uri: vscode.Uri): Promise<void> {
  const format = await pickFormat(
    await server.ask<Format[]>("graphbase.listFormats", []),
    "Export the graph as",
  );
  if (!format) return;
  const target = await vscode.window.showSaveDialog({
    title: "Export the graph to",
    defaultUri: sibling(uri, format.extensions[0] ?? format.id),
    filters: { [format.title]: format.extensions },
  });
  if (!target) return;
  tell(
    await server.run("Exporting the graph", "graphbase.export", [
      uri.toString(),
      target.toString(),
      format.id,
    ]),
  );
}
