import { randomUUID } from "node:crypto";
import * as vscode from "vscode";
import { nameOf, sibling } from "../documents";
import { inform, reported } from "../messages";
import type { FromAnyPage } from "./protocol";

/** Lets a burst of keystrokes or cursor moves end before the server is asked. */
const SETTLE_MS = 80;

const PNG = { title: "PNG image", extension: "png" };

/** The page holds no data: that arrives in messages, and is only ever set as text. */
function html(webview: vscode.Webview, files: vscode.Uri, page: string): string {
  const nonce = randomUUID();
  const address = (name: string) => webview.asWebviewUri(vscode.Uri.joinPath(files, name));
  // Cytoscape adds an inline style, which the policy forbids, unless it finds its id in use.
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; base-uri 'none'; form-action 'none'; img-src data:; script-src 'nonce-${nonce}'; style-src 'nonce-${nonce}'">
<link id="__________cytoscape_stylesheet" rel="stylesheet" nonce="${nonce}" href="${address("page.css")}">
</head>
<body data-page="${page}"><script nonce="${nonce}" src="${address("page.js")}"></script></body>
</html>`;
}

/** A page beside the text that follows the active file of one language, its edits and its cursor. */
export abstract class Panel<To, From extends { kind: string }> {
  private open: vscode.WebviewPanel | undefined;
  private ready = false;
  private stale = false;
  private updating = false;
  protected file: vscode.Uri | undefined;

  protected constructor(
    private readonly extension: vscode.Uri,
    private readonly language: string,
    private readonly titlePrefix: string,
  ) {}

  /** Sends the page what it should now show. Calls never overlap. */
  protected abstract update(file: vscode.Uri): Promise<void>;

  protected abstract receive(message: From, file: vscode.Uri): Promise<void>;

  protected closed(): void {}

  /** Called when the page is ready for a file, and has been told nothing about it yet. */
  protected turnedTo(_file: vscode.Uri): void {}

  get focusedFile(): vscode.Uri | undefined {
    return this.open?.active ? this.file : undefined;
  }

  /** With a column, the page goes there; otherwise it stays where it is, or opens beside the text. */
  show(file: vscode.Uri, column?: vscode.ViewColumn): void {
    this.open ??= this.create(column);
    this.follow(file);
    if (!this.open.visible) this.open.reveal(column, true);
  }

  protected get column(): vscode.ViewColumn | undefined {
    return this.open?.viewColumn;
  }

  /** Takes the page over again after a reload of the window, for the file that it showed. */
  protected restoring(lastFile: () => vscode.Uri | undefined): vscode.Disposable {
    return vscode.window.registerWebviewPanelSerializer(this.viewType, {
      deserializeWebviewPanel: async (panel) => {
        const file = lastFile();
        if (this.open || !file) return void panel.dispose();
        this.open = this.adopt(panel);
        this.follow(file);
      },
    });
  }

  protected post(message: To): void {
    void this.open?.webview.postMessage(message);
  }

  protected async refresh(): Promise<void> {
    this.stale = true;
    if (this.updating) return;
    this.updating = true;
    while (this.stale && this.ready && this.open?.visible) {
      await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
      this.stale = false;
      await reported(() => this.file && this.update(this.file));
    }
    this.updating = false;
  }

  private follow(file: vscode.Uri): void {
    const another = file.toString() !== this.file?.toString();
    this.file = file;
    if (another && this.ready) this.turnedTo(file);
    if (this.open) this.open.title = `${this.titlePrefix} ${nameOf(file)}`;
    void this.refresh();
  }

  private get viewType(): string {
    return `graphbaseTools.${this.language}`;
  }

  private create(viewColumn = vscode.ViewColumn.Beside): vscode.WebviewPanel {
    const beside = { viewColumn, preserveFocus: true };
    const options = { retainContextWhenHidden: true };
    return this.adopt(
      vscode.window.createWebviewPanel(this.viewType, this.titlePrefix, beside, options),
    );
  }

  private adopt(panel: vscode.WebviewPanel): vscode.WebviewPanel {
    const files = vscode.Uri.joinPath(this.extension, "dist", "webview");
    panel.webview.options = {
      enableScripts: true,
      enableForms: false,
      localResourceRoots: [files],
    };
    panel.iconPath = vscode.Uri.joinPath(this.extension, "media", `${this.language}-file.svg`);
    const touched = ({ uri }: vscode.TextDocument) =>
      uri.toString() === this.file?.toString() && this.refresh();
    const listeners = vscode.Disposable.from(
      panel.webview.onDidReceiveMessage((message) => reported(() => this.dispatch(message))),
      panel.onDidChangeViewState(() => this.stale && this.refresh()),
      vscode.workspace.onDidChangeTextDocument(({ document }) => touched(document)),
      vscode.window.onDidChangeTextEditorSelection(({ textEditor }) =>
        touched(textEditor.document),
      ),
      vscode.window.onDidChangeActiveTextEditor((editor) => {
        if (editor?.document.languageId === this.language) this.follow(editor.document.uri);
      }),
    );
    panel.onDidDispose(() => {
      listeners.dispose();
      this.open = undefined;
      this.ready = false;
      this.closed();
    });
    panel.webview.html = html(panel.webview, files, this.language);
    return panel;
  }

  private async dispatch(message: FromAnyPage | From): Promise<void> {
    if (!this.file) return;
    if (message.kind === "ready") {
      this.ready = true;
      this.turnedTo(this.file);
      await this.refresh();
    } else if ("base64" in message) {
      await saveBeside(this.file, PNG, Buffer.from(message.base64, "base64"));
    } else {
      await this.receive(message as From, this.file);
    }
  }

  /** Selects a range of the file, in its own editor rather than over this page. */
  protected async select(file: vscode.Uri, selection?: vscode.Range): Promise<void> {
    // Unlike showTextDocument, this also works on a file that is too large for extensions to see.
    await vscode.commands.executeCommand("vscode.open", file, {
      selection,
      viewColumn: this.columnFor(file),
      preserveFocus: true,
    });
  }

  /** Runs a command such as Undo, which acts on the editor that has the focus, from this page. */
  protected async runInEditor(file: vscode.Uri, command: string): Promise<void> {
    await vscode.window.showTextDocument(file, { viewColumn: this.columnFor(file) });
    await vscode.commands.executeCommand(command);
    this.open?.reveal();
  }

  private columnFor(file: vscode.Uri): vscode.ViewColumn {
    const holds = (tab: vscode.Tab) =>
      tab.input instanceof vscode.TabInputText && tab.input.uri.toString() === file.toString();
    const group = vscode.window.tabGroups.all.find(({ tabs }) => tabs.some(holds));
    const { One, Two } = vscode.ViewColumn;
    return group?.viewColumn ?? (this.open?.viewColumn === One ? Two : One);
  }
}

/** Asks where a picture of a file should go, and writes it. */
export async function saveBeside(
  file: vscode.Uri,
  { title, extension }: { title: string; extension: string },
  content: Buffer,
): Promise<void> {
  const target = await vscode.window.showSaveDialog({
    title: "Export the drawing",
    defaultUri: sibling(file, extension),
    filters: { [title]: [extension] },
  });
  if (!target) return;
  await vscode.workspace.fs.writeFile(target, content);
  inform(`Wrote ${nameOf(target)}.`);
}
