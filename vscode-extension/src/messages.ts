import * as vscode from "vscode";
import { JavaMissing } from "./java";
import { withoutLinks } from "./text";

type Buttons = Record<string, () => unknown>;
type Show = (message: string, ...buttons: string[]) => Thenable<string | undefined>;

function notifier(show: Show) {
  return (message: string, buttons: Buttons = {}): void => {
    void show(withoutLinks(message), ...Object.keys(buttons)).then((choice) =>
      reported(() => choice && buttons[choice]?.()),
    );
  };
}

export const inform = notifier(vscode.window.showInformationMessage);
export const warn = notifier(vscode.window.showWarningMessage);
const complain = notifier(vscode.window.showErrorMessage);

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Runs `work`, and shows its failure as a notification. */
export async function reported<T>(work: () => T): Promise<Awaited<T> | undefined> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof JavaMissing) {
      complain(error.message, {
        "Get Java": () => vscode.env.openExternal(vscode.Uri.parse("https://adoptium.net/")),
        "Open the setting": () =>
          vscode.commands.executeCommand("workbench.action.openSettings", "graphbase.java.home"),
      });
    } else if (!(error instanceof vscode.CancellationError)) {
      complain(messageOf(error));
    }
    return undefined;
  }
}
