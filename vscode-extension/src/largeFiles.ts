import * as vscode from "vscode";
import { documentAt, fileIn, nameOf } from "./documents";
import { inform } from "./messages";

/** VS Code keeps a longer text from extensions, and so from the server. */
const SHARED_LIMIT = 50 * 1024 * 1024;

async function explain(tab: vscode.Tab): Promise<void> {
  const uri = fileIn(tab, "graphbase");
  if (!uri || documentAt(uri)) return;
  const size = await vscode.workspace.fs.stat(uri).then(
    (file) => file.size,
    () => 0,
  );
  if (size > SHARED_LIMIT) {
    inform(
      `${nameOf(uri)} gets no live errors, because VS Code hides files over 50 MB from extensions. ` +
        'The GraphBase commands read it from disk, and "graphbase check" in a terminal lists its errors.',
    );
  }
}

export function explainLargeFiles(): vscode.Disposable {
  vscode.window.tabGroups.all.flatMap((group) => group.tabs).forEach(explain);
  return vscode.window.tabGroups.onDidChangeTabs(({ opened }) => opened.forEach(explain));
}
