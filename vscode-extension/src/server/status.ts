import * as vscode from "vscode";
import { isOurs } from "../documents";

/** Most requests end sooner than this, and a spinner would only flicker. */
const QUIET_MS = 400;
const MENU = "graphbaseTools.serverMenu";

const LOOKS = {
  starting: { icon: "loading~spin", tooltip: "The GraphBase server is starting" },
  working: { icon: "loading~spin", tooltip: "The GraphBase server is working" },
  ready: { icon: "check", tooltip: "The GraphBase server is ready" },
  stopped: { icon: "error", tooltip: "The GraphBase server is not running" },
};

type State = "starting" | "ready" | "stopped";

async function showMenu(): Promise<void> {
  const chosen = await vscode.window.showQuickPick(
    [
      { label: "Show the log", command: "graphbaseTools.showLog" },
      { label: "Restart the server", command: "graphbaseTools.restart" },
    ],
    { title: "GraphBase server" },
  );
  if (chosen) await vscode.commands.executeCommand(chosen.command);
}

/** The item in the status bar. It shows beside our files, and anywhere while there is work. */
export class Status implements vscode.Disposable {
  private readonly item = vscode.window.createStatusBarItem(
    "server",
    vscode.StatusBarAlignment.Right,
  );
  private readonly listeners = vscode.Disposable.from(
    vscode.window.onDidChangeActiveTextEditor(() => this.draw()),
    vscode.commands.registerCommand(MENU, showMenu),
  );
  private state: State = "stopped";
  private slowRequests = 0;

  constructor() {
    this.item.name = "GraphBase server";
    this.item.command = MENU;
  }

  set(state: State): void {
    this.state = state;
    this.draw();
  }

  /** Shows the server as working, if a request takes a while. */
  async during<T>(request: Promise<T>): Promise<T> {
    let slow = false;
    const timer = setTimeout(() => {
      slow = true;
      this.slowRequests++;
      this.draw();
    }, QUIET_MS);
    try {
      return await request;
    } finally {
      clearTimeout(timer);
      if (slow) {
        this.slowRequests--;
        this.draw();
      }
    }
  }

  dispose(): void {
    this.listeners.dispose();
    this.item.dispose();
  }

  private draw(): void {
    const look = this.state === "ready" && this.slowRequests > 0 ? "working" : this.state;
    const { icon, tooltip } = LOOKS[look];
    this.item.text = `$(${icon}) GraphBase: ${look}`;
    this.item.tooltip = tooltip;
    this.item.backgroundColor =
      look === "stopped" ? new vscode.ThemeColor("statusBarItem.errorBackground") : undefined;
    const document = vscode.window.activeTextEditor?.document;
    if (look === "starting" || look === "working" || (document && isOurs(document))) {
      this.item.show();
    } else {
      this.item.hide();
    }
  }
}
