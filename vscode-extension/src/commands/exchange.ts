import * as vscode from "vscode";
import { nameOf, sibling, targetOf } from "../documents";
import { inform, warn } from "../messages";
import type { Server } from "../server";
import { openNewGraph } from "./newGraph";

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
  text?: string;
}

function tell({ message, notes }: Converted): void {
  (notes.length > 0 ? warn : inform)([message, ...notes].join(" "));
}

async function pickFormat(formats: Format[], title: string): Promise<Format | undefined> {
  const items = formats.map((format) => ({
    label: format.title,
    description: format.extensions.map((extension) => `.${extension}`).join(" "),
    format,
  }));
  return (await vscode.window.showQuickPick(items, { title, matchOnDescription: true }))?.format;
}

async function askIfDirected(): Promise<boolean | undefined> {
  const items = [
    { label: "Undirected", detail: "Each row is an edge", directed: false },
    {
      label: "Directed",
      detail: "Each row is an arc from its first vertex to its second",
      directed: true,
    },
  ];
  return (await vscode.window.showQuickPick(items, { title: "What kind of graph is this?" }))
    ?.directed;
}

/** `file` is given when the command comes from the Explorer's menu. */
export async function importGraph(server: Server, file: unknown): Promise<void> {
  const formats = await server.ask<Format[]>("graphbase.listFormats", []);
  const source =
    file instanceof vscode.Uri
      ? file
      : (await vscode.window.showOpenDialog({ title: "Import a graph" }))?.[0];
  if (!source) return;
  const name = nameOf(source).toLowerCase();
  const format =
    formats.find(({ extensions }) =>
      extensions.some((extension) => name.endsWith(`.${extension}`)),
    ) ?? (await pickFormat(formats, "What format is this file in?"));
  const directed = format && (format.needsDirection ? await askIfDirected() : false);
  if (!format || directed === undefined) return;
  tell(
    await openNewGraph<Converted>(source, (target) =>
      server.run("Importing the graph", "graphbase.import", [
        source.toString(),
        { format: format.id, directed, target },
      ]),
    ),
  );
}

export async function exportGraph(server: Server, file: unknown): Promise<void> {
  const uri = targetOf(file, "graphbase");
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
