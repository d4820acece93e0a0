import * as vscode from "vscode";
import { nameOf } from "../documents";

/**
 * Asks what a program is to run on: an open graph, a file, or, if that is offered, its own tokens,
 * for which there is no `data`. The result is undefined if the user cancels.
 */
export async function pickData(offerTokens: boolean): Promise<{ data?: vscode.Uri } | undefined> {
  type Choice = vscode.QuickPickItem & { data?: vscode.Uri };
  const browse: Choice = { label: "Another .gb file" };
  const choices: Choice[] = [
    ...vscode.workspace.textDocuments
      .filter(({ languageId }) => languageId === "graphbase")
      .map(({ uri }) => ({
        label: nameOf(uri),
        description: vscode.workspace.asRelativePath(uri),
        data: uri,
      })),
    browse,
    ...(offerTokens ? [{ label: "The program's own tokens" }] : []),
  ];
  const choice =
    choices.length > 1 ? await vscode.window.showQuickPick(choices, { title: "Run on" }) : browse;
  if (choice !== browse) return choice;
  const files = await vscode.window.showOpenDialog({
    title: "Run on a data graph",
    filters: { GraphBase: ["gb"] },
  });
  return files && { data: files[0] };
}
