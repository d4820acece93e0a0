import * as vscode from "vscode";
import { withoutLinks } from "./text";

export type Buttons = Record<string, () => unknown>;
type Show = (message: string, ...buttons: string[]) => Thenable<string | undefined>;

/** A failure whose notification offers ways out. */
export class Trouble extends Error {
  constructor(
    message: string,
    readonly buttons: Buttons,
  ) {
    super(message);
  }
}

export const SHOW_LOG: Buttons = {
  "Show the log": () => vscode.commands.executeCommand("graphbaseTools.showLog"),
};

/** A notification shows about this many characters, unless it has a button. */
const ONE_LINE = 50;

/** How the server advises a user of the command line to raise the heap. */
const HEAP_ADVICE = /; to raise that, set JAVA_OPTS=-Xmx(\d+)g.*/;

function allowMemory(gigabytes: string): Thenable<void> {
  const settings = vscode.workspace.getConfiguration("graphbase.java");
  const others = settings.get<string[]>("options", []).filter((one) => !one.startsWith("-Xmx"));
  return settings.update("options", [...others, `-Xmx${gigabytes}g`], true);
}

function notifier(show: Show) {
  return (message: string, given: Buttons = {}): void => {
    const gigabytes = HEAP_ADVICE.exec(message)?.[1];
    const buttons: Buttons = gigabytes
      ? { [`Allow ${gigabytes} GB`]: () => allowMemory(gigabytes), ...given }
      : given;
    const text = withoutLinks(message.replace(HEAP_ADVICE, "."));
    const labels = Object.keys(buttons);
    if (labels.length === 0 && text.length > ONE_LINE) labels.push("OK");
    void show(text, ...labels).then((choice) => reported(() => choice && buttons[choice]?.()));
  };
}

export const inform = notifier(vscode.window.showInformationMessage);
export const warn = notifier(vscode.window.showWarningMessage);
export const complain = notifier(vscode.window.showErrorMessage);

export async function listInDialog(
  title: string,
  items: string[],
  buttons: Buttons,
): Promise<void> {
  const detail = withoutLinks(items.map((item) => `• ${item}`).join("\n\n"));
  const choice = await vscode.window.showWarningMessage<vscode.MessageItem>(
    withoutLinks(title),
    { modal: true, detail },
    { title: "OK", isCloseAffordance: true },
    ...Object.keys(buttons).map((label) => ({ title: label })),
  );
  if (choice) await buttons[choice.title]?.();
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Runs `work`, and shows its failure as a notification. */
export async function reported<T>(work: () => T): Promise<Awaited<T> | undefined> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof vscode.CancellationError)) {
      complain(messageOf(error), error instanceof Trouble ? error.buttons : {});
    }
    return undefined;
  }
}
