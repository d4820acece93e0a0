import * as vscode from "vscode";
import { ResponseError } from "vscode-languageclient/node";
import { folderOf, nameOf, sibling } from "../documents";
import { stemOfFile } from "../fileNames";
import { type Buttons, inform, listInDialog, Trouble, warn } from "../messages";
import type { Server } from "../server/server";
import { openMade } from "./newGraph";

interface Format {
  id: string;
  title: string;
  extensions: string[];
}

interface Converted {
  message: string;
  /** What was dropped or changed. */
  notes: string[];
  text?: string;
}

interface Imported extends Converted {
  /** What the file was taken for. */
  reading: string;
  /** The guesses that the user may want to overrule, and the values that are advised. */
  alternatives: string[];
  suggestions: Record<string, string | undefined>;
}

type ImportOptions = Record<string, string | boolean | undefined>;

/** A notification cuts a long text and crowded buttons, so all notes go to a dialog. */
function tell({ message, notes }: Converted, buttons: Buttons = {}): void {
  if (notes.length === 0) {
    inform(message, buttons);
    return;
  }
  const label = notes.length > 1 ? `Show all ${notes.length} notes` : "Show the note";
  warn(`${message} ${notes[0]}`, {
    [label]: () => listInDialog(message, notes, buttons),
    ...buttons,
  });
}

async function pickFormat(formats: Format[], title: string): Promise<Format | undefined> {
  const items = formats.map((format) => ({
    label: format.title,
    description: format.extensions.map((extension) => `.${extension}`).join(" "),
    format,
  }));
  return (await vscode.window.showQuickPick(items, { title, matchOnDescription: true }))?.format;
}

async function ask(title: string, prompt: string, value = ""): Promise<string> {
  const answer = await vscode.window.showInputBox({ title, prompt, value });
  if (!answer) throw new vscode.CancellationError();
  return answer.trim();
}

function given<T>(choice: T | undefined): T {
  if (choice === undefined) throw new vscode.CancellationError();
  return choice;
}

type Change = (server: Server, suggested?: string) => ImportOptions | Promise<ImportOptions>;

/** Each way to read a file differently, under the name by which the server advises it. */
const CHANGES: Record<string, [string, Change]> = {
  directed: ["As directed", () => ({ directed: true, undirected: false })],
  undirected: ["As undirected", () => ({ directed: false, undirected: true })],
  parallel: ["With two edges where one is listed both ways", () => ({ parallel: true })],
  header: ["With a header", () => ({ header: true })],
  "no-header": ["Without a header", () => ({ header: false })],
  scale: [
    "With scaled weights…",
    async (_, suggested) => ({
      scale: await ask("Scale", "Each weight is multiplied by this, and rounded", suggested),
    }),
  ],
  "length-from": [
    "With other lengths…",
    async () => ({ lengthFrom: await ask("Lengths", "An attribute, a column, or none") }),
  ],
  fields: [
    "With utility fields…",
    async () => ({ fields: await ask("Utility fields", "Such as u=people,a=year") }),
  ],
  vertices: [
    "With a table of vertices…",
    async () => {
      const files = await vscode.window.showOpenDialog({ title: "The table of vertices" });
      return { vertices: given(files?.[0]).toString() };
    },
  ],
  from: [
    "In another format…",
    async (server) => {
      const formats = await server.ask<Format[]>("graphbase.listFormats", []);
      return { format: given(await pickFormat(formats, "What format is this file in?")).id };
    },
  ],
  encoding: [
    "In another encoding…",
    async () => ({
      encoding: await ask("The file's encoding", "Such as windows-1250, ISO-8859-2 or Shift_JIS"),
    }),
  ],
};

/** Asks how else to read a file. The changes that the last import advised come first. */
async function askForChange(server: Server, last?: Imported): Promise<ImportOptions> {
  const items = Object.entries(CHANGES).map(([name, [label, change]]) => ({
    label,
    description: last?.alternatives.includes(name) ? "suggested" : "",
    change: () => change(server, last?.suggestions[name]),
  }));
  items.sort((one, other) => other.description.length - one.description.length);
  return given(
    await vscode.window.showQuickPick(items, { title: "Import the file again" }),
  ).change();
}

async function importWith(
  server: Server,
  source: vscode.Uri,
  options: ImportOptions,
): Promise<void> {
  const again = (last?: Imported): Buttons => ({
    "Read it differently": async () =>
      importWith(server, source, { ...options, ...(await askForChange(server, last)) }),
  });
  const proposal = { stem: stemOfFile(nameOf(source)), folder: folderOf(source) };
  const imported = await openMade<Imported>(proposal, (target) =>
    server.run("Importing the graph", "graphbase.import", [
      source.toString(),
      { ...options, target },
    ]),
  ).catch((error: unknown) => {
    throw error instanceof ResponseError ? new Trouble(error.message, again()) : error;
  });
  const reading = imported.reading.replace(/\.?$/, ".");
  tell({ ...imported, message: `${nameOf(source)}: ${reading}` }, again(imported));
}

/** `file` is given when the command comes from a right-click. */
export async function importGraph(server: Server, file: unknown): Promise<void> {
  const source =
    file instanceof vscode.Uri
      ? file
      : (await vscode.window.showOpenDialog({ title: "Import a graph" }))?.[0];
  if (source) await importWith(server, source, {});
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
