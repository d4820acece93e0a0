import { randomUUID } from "node:crypto";
import * as vscode from "vscode";
import {
  DidSaveTextDocumentNotification,
  ExecuteCommandRequest,
  type LanguageClient,
  type Middleware,
  WorkDoneProgress,
} from "vscode-languageclient/node";
import { type Buttons, complain, reported, SHOW_LOG, Trouble } from "../messages";
import { QuietClient } from "./client";
import { findJava, JavaMissing } from "./java";
import { jvmLaunch } from "./jvm";
import { withProgress } from "./progress";
import { Status } from "./status";

/** A server that ends twice within this time is not started again unasked. */
const CRASH_INTERVAL_MS = 60_000;

function settingButton(setting: string): Buttons {
  return {
    "Open the setting": () =>
      vscode.commands.executeCommand("workbench.action.openSettings", setting),
  };
}

/** The language server: started when first needed, and again after a start that failed. */
export class Server implements vscode.Disposable {
  private started: Promise<LanguageClient> | undefined;
  /** The client of a server that is up, and has not been told to stop. */
  private live: LanguageClient | undefined;
  private stopping: Promise<unknown> = Promise.resolve();
  private lastCrash = 0;
  private readonly status = new Status();
  readonly log = vscode.window.createOutputChannel("GraphBase", { log: true });

  constructor(
    private readonly extension: vscode.Uri,
    private readonly middleware: Middleware,
  ) {}

  client(): Promise<LanguageClient> {
    if (this.started) return this.started;
    // Two clients cannot register the server's commands at once.
    const started = this.stopping.then(() => this.start());
    this.started = started;
    started.catch(() => {
      if (this.started === started) this.started = undefined;
      this.status.set("stopped");
    });
    return started;
  }

  async stop(): Promise<void> {
    const started = this.started;
    this.started = undefined;
    if (started) {
      this.stopping = started
        .then((client) => {
          this.live = undefined;
          return client.dispose();
        })
        .catch(() => {});
    }
    await this.stopping;
  }

  async restart(): Promise<void> {
    void this.stop();
    await this.client();
  }

  dispose(): void {
    this.status.dispose();
  }

  /** Has the server compare a text with its file again, as it does after a save. */
  compareWithDisk(uri: vscode.Uri): void {
    const params = { textDocument: { uri: uri.toString() } };
    // This waits for the client to send the change that is being announced. It logs a failure.
    setTimeout(async () => {
      const client = await this.started?.catch(() => undefined);
      await client?.sendNotification(DidSaveTextDocumentNotification.type, params).catch(() => {});
    });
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
    this.status.set("starting");
    const settings = vscode.workspace.getConfiguration("graphbase");
    const own = settings.get<string[]>("java.options", []);
    const jars = this.shipped("server").fsPath;
    const command = await this.java(settings.get("java.home", ""));
    const { options, env } = await jvmLaunch(jars, own);
    const args = [...options, "-jar", this.shipped("server/graphbase.jar").fsPath, "lsp"];
    this.log.info(`Starting ${command} ${args.join(" ")}`);
    const client: LanguageClient = new QuietClient(
      // By default the server would run in the workspace, which may be untrusted.
      { command, args, options: { cwd: jars, env } },
      {
        documentSelector: [{ language: "graphbase" }, { language: "ambit" }],
        initializationOptions: {
          showResults: false,
          updateChecksumOnSave: settings.get("updateChecksumOnSave"),
          data: settings.get("data"),
          diagnosticsPage: this.shipped("docs/diagnostics.md").toString(),
        },
        synchronize: { configurationSection: "graphbase" },
        outputChannel: this.log,
        middleware: {
          ...this.middleware,
          sendRequest: (type, params, token, next) => this.status.during(next(type, params, token)),
          workspace: {
            didChangeConfiguration: async (sections, next) => {
              await next(sections);
              this.log.info("The server has been sent the settings.");
            },
          },
        },
      },
      // The library tidies up after this call, and must be done before the next client starts.
      () => setTimeout(() => client === this.live && this.crashed()),
    );
    // The client has logged the reason.
    await client.start().catch(() => {});
    if (!client.isRunning()) {
      throw own.length === 0
        ? new Trouble("The GraphBase server did not start.", SHOW_LOG)
        : new Trouble(
            "The GraphBase server did not start. Java may have refused an option in the setting graphbase.java.options.",
            { ...SHOW_LOG, ...settingButton("graphbase.java.options") },
          );
    }
    this.live = client;
    this.status.set("ready");
    return client;
  }

  private java(setting: string): Promise<string> {
    return findJava(setting, this.shipped("runtime").fsPath).catch((error: unknown) => {
      if (!(error instanceof JavaMissing)) throw error;
      throw new Trouble(error.message, {
        "Get Java": () => vscode.env.openExternal(vscode.Uri.parse("https://adoptium.net/")),
        ...settingButton("graphbase.java.home"),
      });
    });
  }

  private crashed(): void {
    const again = Date.now() - this.lastCrash < CRASH_INTERVAL_MS;
    this.lastCrash = Date.now();
    void this.stop();
    this.status.set("stopped");
    if (again) {
      complain("The GraphBase server has stopped.", { Restart: () => this.restart(), ...SHOW_LOG });
    } else {
      void reported(() => this.client());
    }
  }

  private shipped(name: string): vscode.Uri {
    return vscode.Uri.joinPath(this.extension, name);
  }
}
