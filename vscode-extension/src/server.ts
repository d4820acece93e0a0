import { randomUUID } from "node:crypto";
import * as vscode from "vscode";
import {
  ExecuteCommandRequest,
  LanguageClient,
  type Middleware,
  WorkDoneProgress,
} from "vscode-languageclient/node";
import { findJava } from "./java";
import { withProgress } from "./progress";

/** The language server: started when first needed, and again after a start that failed. */
export class Server {
  private started: Promise<LanguageClient> | undefined;
  private readonly log = vscode.window.createOutputChannel("GraphBase", { log: true });

  constructor(
    private readonly extension: vscode.Uri,
    private readonly middleware: Middleware,
  ) {}

  client(): Promise<LanguageClient> {
    this.started ??= this.start().catch((error: unknown) => {
      this.started = undefined;
      throw error;
    });
    return this.started;
  }

  async stop(): Promise<void> {
    const started = this.started;
    this.started = undefined;
    await started?.then((client) => client.dispose()).catch(() => {});
  }

  /** Runs one of the server's commands quietly. */
  async ask<T>(command: string, args: unknown[], token?: vscode.CancellationToken): Promise<T> {
    const client = await this.client();
    return client.sendRequest(ExecuteCommandRequest.type, { command, arguments: args }, token);
  }

  /** Runs one of the server's commands; if it takes long, with progress and a Cancel button. */
  async run<T>(title: string, command: string, args: unknown[]): Promise<T> {
    const client = await this.client();
    return withProgress(title, async (report, token) => {
      const workDoneToken = randomUUID();
      const listener = client.onProgress(WorkDoneProgress.type, workDoneToken, (progress) => {
        if (progress.kind !== "end") report(progress);
      });
      try {
        const params = { command, arguments: args, workDoneToken };
        return await client.sendRequest(ExecuteCommandRequest.type, params, token);
      } finally {
        listener.dispose();
      }
    });
  }

  private async start(): Promise<LanguageClient> {
    const settings = vscode.workspace.getConfiguration("graphbase");
    const command = await findJava(settings.get("java.home", ""));
    const shipped = (name: string) => vscode.Uri.joinPath(this.extension, name);
    const jar = shipped("server/graphbase.jar").fsPath;
    const args = [...settings.get<string[]>("java.options", []), "-jar", jar, "lsp"];
    const client = new LanguageClient(
      "graphbase",
      "GraphBase",
      { command, args },
      {
        documentSelector: [{ language: "graphbase" }, { language: "ambit" }],
        initializationOptions: {
          showResults: false,
          updateChecksumOnSave: settings.get("updateChecksumOnSave"),
          diagnosticsPage: shipped("docs/diagnostics.md").toString(),
        },
        synchronize: { configurationSection: "graphbase" },
        outputChannel: this.log,
        middleware: this.middleware,
      },
    );
    await client.start();
    return client;
  }
}
