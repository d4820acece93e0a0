import * as vscode from "vscode";
import { linkedToPreview, registerManual } from "./codeLinks";
import { createCommands } from "./commands";
import { guardFirstSaves } from "./commands/firstSave";
import { offerGenerate } from "./commands/generate";
import { followEncodings } from "./encodings";
import { explainLargeFiles } from "./largeFiles";
import { reported } from "./messages";
import { isCarriedOutHere, registerPlainText } from "./plainText";
import { Server } from "./server/server";

let running: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const { extensionUri, subscriptions, workspaceState } = context;
  const server: Server = new Server(extensionUri, {
    provideCodeActions: async (document, range, context, token, next) =>
      (await next(document, range, context, token))?.filter((action) => !isCarriedOutHere(action)),
    handleDiagnostics: (uri, problems, next) => next(uri, problems.map(linkedToPreview)),
    executeCommand: (id, args) => reported(() => runOffered(id, args)),
  });
  running = server;
  const { palette, runOffered, drawing } = createCommands(server, extensionUri);

  subscriptions.push(
    server,
    ...Object.entries(palette).map(([name, command]) =>
      vscode.commands.registerCommand(`graphbaseTools.${name}`, (...args: unknown[]) =>
        reported(() => command(...args)),
      ),
    ),
    drawing.persistIn(workspaceState),
    registerManual(extensionUri),
    registerPlainText(server),
    followEncodings(server),
    offerGenerate(),
    guardFirstSaves(),
    explainLargeFiles(),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("graphbase.java")) void reported(() => server.restart());
    }),
  );
  void reported(() => server.client());
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}
