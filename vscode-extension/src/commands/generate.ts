import * as vscode from "vscode";
import { stemOfCall } from "../fileNames";
import { warn } from "../messages";
import type { Server } from "../server/server";
import { withoutLinks } from "../text";
import { openMade } from "./newGraph";

interface Generator {
  name: string;
  description: string;
  signature: string;
  sample: string;
  parameters: { name: string; description: string }[];
}

interface Mistake {
  message: string;
  start: number;
  end: number;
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

async function askForCall(server: Server): Promise<string | undefined> {
  const generators = await server.ask<Generator[]>("graphbase.listGenerators", []);
  const items = generators.map(({ name, description, signature, sample, parameters }) => ({
    label: name,
    description: signature.slice(name.length),
    detail: description,
    call: sample,
    help: parameters.map((parameter) => `${parameter.name}: ${parameter.description}`).join(" · "),
  }));
  const again = items.find(({ label }) => lastCall?.startsWith(`${label}(`));
  if (lastCall)
    items.unshift({
      label: lastCall,
      description: "",
      detail: "The last call",
      call: lastCall,
      help: again?.help ?? "",
    });

  const chosen = await vscode.window.showQuickPick(items, {
    title: "Generate graph: pick a generator",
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
      const mistake = await server.ask<Mistake | null>("graphbase.checkExpression", [call]);
      return mistake && located(mistake, call);
    },
  });
}

export async function generate(server: Server): Promise<void> {
  const call = await askForCall(server);
  if (!call) return;
  lastCall = call.trim();
  const { warning } = await openMade<{ text?: string; warning?: string }>(
    { stem: stemOfCall(call) },
    (target) =>
      server.run(
        "Generating the graph",
        "graphbase.generateText",
        target ? [call, target] : [call],
      ),
  );
  if (warning) warn(warning);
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
