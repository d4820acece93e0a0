import * as vscode from "vscode";
import type { Middleware } from "vscode-languageclient/node";
import { count } from "./commands/count";
import { generate, offerGenerate } from "./commands/generate";
import { resave, restore } from "./commands/graph";
import { explainLargeFiles } from "./largeFiles";
import { inform, reported } from "./messages";
import { isCarriedOutHere, registerPlainText } from "./plainText";
import { Server } from "./server";

type Command = (server: Server, ...args: unknown[]) => Promise<void>;

/** The palette's commands. They have ids of their own, since the server's exist only while it runs. */
const PALETTE: Record<string, Command> = { restore, resave, generate, count };

/** The server's commands that do more in VS Code, when a code action or a lens runs them. */
const TAKEN_OVER: Record<string, Command> = {
  "graphbase.restore": restore,
  "graphbase.resave": resave,
  "graphbase.countSpanningTrees": count,
};

let running: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const middleware: Middleware = {
    provideCodeActions: async (document, range, context, token, next) =>
      (await next(document, range, context, token))?.filter((action) => !isCarriedOutHere(action)),
    executeCommand: (id, args) =>
      reported(async () => {
        const command = TAKEN_OVER[id];
        if (command) return command(server, ...args);
        const result = await server.run<{ message?: string } | null>("GraphBase", id, args);
        if (result?.message) inform(result.message);
        return result;
      }),
  };
  const server = new Server(context.extensionUri, middleware);
  running = server;

  context.subscriptions.push(
    ...Object.entries(PALETTE).map(([name, command]) =>
      vscode.commands.registerCommand(`graphbaseTools.${name}`, (target: unknown) =>
        reported(() => command(server, target)),
      ),
    ),
    registerPlainText(),
    offerGenerate(),
    explainLargeFiles(),
    vscode.workspace.onDidChangeConfiguration(async (change) => {
      if (!change.affectsConfiguration("graphbase.java")) return;
      await server.stop();
      await reported(() => server.client());
    }),
  );
  void reported(() => server.client());
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}
