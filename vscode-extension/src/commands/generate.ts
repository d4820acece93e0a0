import * as vscode from "vscode";
import { nameOf } from "../documents";
import { stemOfCall } from "../fileNames";
import { warn } from "../messages";
import type { Server } from "../server/server";
import { withoutLinks } from "../text";
import { needingData } from "./dataFiles";
import { openMade } from "./newGraph";

interface Generator {
  name: string;
  description: string;
  signature: string;
  sample: string;
  parameters: { name: string; kind: string; description: string }[];
}

interface Mistake {
  message: string;
  start: number;
  end: number;
  needsData?: boolean;
}

/** Offered first the next time, since one often tries a call again with other numbers. */
let lastCall: string | undefined;

function located({ message, start, end }: Mistake, call: string): string {
  const place =
    start >= call.length
      ? "At the end"
      : end - start === call.length
        ? ""
        : `At character ${start + 1}`;
  return withoutLinks(place ? `${place}: ${message}` : message);
}

/** The operations, each with a file as its first operand. */
function operationsOn(file: vscode.Uri, generators: Generator[]): Generator[] {
  const operand = `restore_graph("${nameOf(file)}")`;
  return generators
    .filter(({ parameters }) => parameters[0]?.kind === "graph")
    .map((one) => ({
      ...one,
      sample: one.sample.replace(/\(g=\w+\([^)]*\)/, () => `(g=${operand}`),
    }));
}

async function askForCall(
  server: Server,
  base?: vscode.Uri,
  onBase = false,
): Promise<string | undefined> {
  const all = await server.ask<Generator[]>("graphbase.listGenerators", []);
  const generators = base && onBase ? operationsOn(base, all) : all;
  const items = generators.map(({ name, description, signature, sample, parameters }) => ({
    label: name,
    description: signature.slice(name.length),
    detail: description,
    call: sample,
    help: parameters.map((parameter) => `${parameter.name}: ${parameter.description}`).join(" · "),
  }));
  const again = items.find(({ label }) => lastCall?.startsWith(`${label}(`));
  if (lastCall && !onBase)
    items.unshift({
      label: lastCall,
      description: "",
      detail: "The last call",
      call: lastCall,
      help: again?.help ?? "",
    });

  const chosen = await vscode.window.showQuickPick(items, {
    title: onBase ? "Apply an operation to this graph" : "Generate graph: pick a generator",
    matchOnDetail: true,
  });
  if (!chosen) return undefined;
  return vscode.window.showInputBox({
    title: "Generate graph: edit the call",
    value: chosen.call,
    valueSelection: [chosen.call.length - 1, chosen.call.length - 1],
    prompt: chosen.help,
    ignoreFocusOut: true,
    validateInput: async (call) => {
      const mistake = await server.ask<Mistake | null>("graphbase.checkExpression", [
        call,
        base?.toString(),
      ]);
      // Missing data is told afterwards, in a message that can have buttons.
      return mistake && !mistake.needsData ? located(mistake, call) : null;
    },
  });
}

/**
 * Asks for a call, and opens its graph. The call's files are found from `base`; with `onBase`, only
 * operations on that file are offered.
 */
export async function generate(server: Server, base?: vscode.Uri, onBase = false): Promise<void> {
  const call = await askForCall(server, base, onBase);
  if (!call) return;
  lastCall = call.trim();
  await needingData(server, async () => {
    const { warning } = await openMade<{ text?: string; warning?: string }>(
      { stem: stemOfCall(call.replace(/restore_graph|\.gb"/g, "")) },
      (target) =>
        server.run("Generating the graph", "graphbase.generateText", [
          call,
          target,
          base?.toString(),
        ]),
    );
    if (warning) warn(warning);
  });
}

/** Adds the prompt to the server's source actions. LSP has no prompt, so the server cannot offer it. */
export function offerGenerate(): vscode.Disposable {
  const title = "Generate graph...";
  const kind = vscode.CodeActionKind.Source;
  return vscode.languages.registerCodeActionsProvider("graphbase", {
    provideCodeActions: () => [
      { title, kind, command: { title, command: "graphbaseTools.generate" } },
    ],
  });
}
