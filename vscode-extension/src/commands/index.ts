import * as vscode from "vscode";
import { editable, targetOf } from "../focus";
import { inform } from "../messages";
import type { Server } from "../server/server";
import { AmbitPanel } from "../views/ambitPanel";
import { GraphPanel } from "../views/graphPanel";
import { askAboutTrees, count } from "./count";
import { needingData } from "./dataFiles";
import { openExample } from "./examples";
import { exportGraph, importGraph } from "./exchange";
import { generate } from "./generate";
import { resave, restore } from "./graph";
import { newGraph } from "./newGraph";
import { addEdge, addVertex, deleteEdge, deleteVertex, setLength } from "./structure";

type Command = (target?: unknown, ...more: unknown[]) => unknown;

/** Stands for a file in the workspace's folder, so that a call's files are found there. */
function inWorkspace(): vscode.Uri | undefined {
  const folder = vscode.workspace.workspaceFolders?.[0]?.uri;
  return folder && vscode.Uri.joinPath(folder, "untitled");
}

export function createCommands(server: Server, extension: vscode.Uri) {
  const drawing = new GraphPanel(extension, server);
  const diagrams = new AmbitPanel(extension, server, drawing);
  const graph = (target: unknown) => targetOf(target, "graphbase", drawing);
  const edited = (target: unknown) => editable(graph(target));
  const program = (target: unknown) => targetOf(target, "ambit", diagrams);

  /** These have ids of their own, graphbaseTools.*, since the server's exist only while it runs. */
  const palette: Record<string, Command> = {
    newGraph: async () => drawing.show(await newGraph(server)),
    restore: (target) => restore(server, drawing, graph(target)),
    resave: (target) => resave(server, edited(target)),
    generate: () => generate(server, vscode.window.activeTextEditor?.document.uri ?? inWorkspace()),
    operate: (target) => generate(server, graph(target), true),
    count: (target) => count(server, graph(target)),
    askAboutTrees: (target) => askAboutTrees(server, graph(target)),
    import: (file) => importGraph(server, file),
    export: (target) => exportGraph(server, graph(target)),
    draw: (target) => drawing.show(graph(target)),
    addVertex: (target) => addVertex(server, edited(target)),
    deleteVertex: (target) => deleteVertex(server, edited(target)),
    addEdge: (target) => addEdge(server, edited(target)),
    deleteEdge: (target) => deleteEdge(server, edited(target)),
    setLength: (target) => setLength(server, edited(target)),
    drawRules: (target) => diagrams.show(program(target)),
    run: (target) => diagrams.runToEnd(program(target)),
    // A step of the walkthrough also names the command to run on its example.
    openExample: async (name, command) => {
      const copy = await openExample(extension, name);
      await palette[String(command)]?.(copy);
    },
    restart: () => server.restart(),
    showLog: () => server.log.show(true),
  };

  /** The server's commands that do more in VS Code. */
  const takenOver: Record<string, Command | undefined> = {
    "graphbase.restore": palette.restore,
    "graphbase.resave": palette.resave,
    "graphbase.countSpanningTrees": (target, root) => count(server, graph(target), root),
    "graphbase.spanningTrees": (target, root) => askAboutTrees(server, graph(target), root),
    "graphbase.operate": palette.operate,
    "graphbase.draw": palette.draw,
    "graphbase.ambit.run": palette.run,
    "graphbase.addVertex": (target, name) => addVertex(server, edited(target), name),
    "graphbase.addEdge": (target, ...ends) => addEdge(server, edited(target), ...ends),
    "graphbase.setLength": (target, arc, length) => setLength(server, edited(target), arc, length),
  };

  /** Runs a command that the server offered, in a code action or a lens. */
  async function runOffered(id: string, args: unknown[]): Promise<unknown> {
    const command = takenOver[id];
    if (command) return command(...args);
    return needingData(server, async () => {
      const result = await server.run<{ message?: string } | null>("GraphBase", id, args);
      if (result?.message) inform(result.message);
      return result;
    });
  }

  return { palette, runOffered, drawing };
}
