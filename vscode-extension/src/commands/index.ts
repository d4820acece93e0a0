import type * as vscode from "vscode";
import { targetOf } from "../documents";
import { inform } from "../messages";
import type { Server } from "../server";
import { AmbitPanel } from "../views/ambitPanel";
import { GraphPanel } from "../views/graphPanel";
import { count } from "./count";
import { exportGraph, importGraph } from "./exchange";
import { generate } from "./generate";
import { resave, restore } from "./graph";
import { addEdge, addVertex, deleteEdge, deleteVertex } from "./structure";

type Command = (target?: unknown, ...more: unknown[]) => unknown;

export function createCommands(server: Server, extension: vscode.Uri) {
  const drawing = new GraphPanel(extension, server);
  const diagrams = new AmbitPanel(extension, server);

  /** These have ids of their own, graphbaseTools.*, since the server's exist only while it runs. */
  const palette = {
    restore: (target) => restore(server, drawing, target),
    resave: (target) => resave(server, target),
    generate: () => generate(server),
    count: (target) => count(server, target),
    import: (file) => importGraph(server, file),
    export: (target) => exportGraph(server, target),
    draw: (target) => drawing.show(targetOf(target, "graphbase")),
    addVertex: (target) => addVertex(server, target),
    deleteVertex: (target) => deleteVertex(server, target),
    addEdge: (target) => addEdge(server, target),
    deleteEdge: (target) => deleteEdge(server, target),
    drawRules: (target) => diagrams.show(targetOf(target, "ambit")),
    run: (target) => diagrams.runToEnd(targetOf(target, "ambit")),
  } satisfies Record<string, Command>;

  /** The server's commands that do more in VS Code. */
  const takenOver: Record<string, Command> = {
    "graphbase.restore": palette.restore,
    "graphbase.resave": palette.resave,
    "graphbase.countSpanningTrees": (target, root) => count(server, target, root),
    "graphbase.ambit.run": palette.run,
    "graphbase.addVertex": (target, name) => addVertex(server, target, name),
    "graphbase.addEdge": (target, ...ends) => addEdge(server, target, ...ends),
  };

  /** Runs a command that the server offered, in a code action or a lens. */
  async function runOffered(id: string, args: unknown[]): Promise<unknown> {
    const command = takenOver[id];
    if (command) return command(...args);
    const result = await server.run<{ message?: string } | null>("GraphBase", id, args);
    if (result?.message) inform(result.message);
    return result;
  }

  return { palette, runOffered };
}
