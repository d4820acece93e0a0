/** Knuth's data files, which the user must download. */
import * as vscode from "vscode";
import { ResponseError } from "vscode-languageclient/node";
import { Trouble } from "../messages";
import type { Server } from "../server/server";

const HOME_PAGE = "https://www-cs-faculty.stanford.edu/~knuth/sgb.html";

/** Runs `work`. If that lacks a data file, its failure offers to pick their folder and try again. */
export function needingData(server: Server, work: () => Promise<unknown>): Promise<unknown> {
  return work().catch((error: unknown) => {
    if (!(error instanceof ResponseError && error.data?.needsData)) throw error;
    throw new Trouble(error.message, {
      "Choose the folder": async () => (await chooseFolder(server)) && needingData(server, work),
      "Open Knuth's page": () => vscode.env.openExternal(vscode.Uri.parse(HOME_PAGE)),
    });
  });
}

async function chooseFolder(server: Server): Promise<boolean> {
  const [folder] =
    (await vscode.window.showOpenDialog({
      title: "Choose the folder that holds the data files, or sgb.tar.gz",
      canSelectFiles: false,
      canSelectFolders: true,
    })) ?? [];
  if (!folder) return false;
  const data = folder.fsPath;
  await vscode.workspace.getConfiguration("graphbase").update("data", data, true);
  // The client's own notice of the change may come after the next request.
  const client = await server.client();
  await client.sendNotification("workspace/didChangeConfiguration", { settings: { data } });
  return true;
}
