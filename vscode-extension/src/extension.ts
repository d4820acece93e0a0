import * as vscode from "vscode";
import { linkedByLine } from "./codeLinks";
import { createCommands } from "./commands";
import { offerGenerate } from "./commands/generate";
import { explainLargeFiles } from "./largeFiles";
import { reported } from "./messages";
import { isCarriedOutHere, registerPlainText } from "./plainText";
import { Server } from "./server";

let running: Server | undefined;

export function activate({ extensionUri, subscriptions }: vscode.ExtensionContext): void {
  const server: Server = new Server(extensionUri, {
    provideCodeActions: async (document, range, context, token, next) =>
      (await next(document, range, context, token))?.filter((action) => !isCarriedOutHere(action)),
    handleDiagnostics: (uri, problems, next) => next(uri, problems.map(linkedByLine)),
    executeCommand: (id, args) => reported(() => runOffered(id, args)),
  });
  running = server;
  const { palette, runOffered } = createCommands(server, extensionUri);

  subscriptions.push(
    ...Object.entries(palette).map(([name, command]) =>
      vscode.commands.registerCommand(`graphbaseTools.${name}`, (target: unknown) =>
        reported(() => command(target)),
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
