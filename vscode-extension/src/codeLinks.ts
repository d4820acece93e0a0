/** VS Code opens a link to a Markdown file as source. A link to this command opens it rendered. */
import path from "node:path";
import * as vscode from "vscode";

const SHOW_PAGE = "graphbaseTools.showPage";

export function linkedToPreview(problem: vscode.Diagnostic): vscode.Diagnostic {
  const { code } = problem;
  if (typeof code === "object" && code.target.scheme === "file") {
    const query = JSON.stringify([path.posix.basename(code.target.path), code.target.fragment]);
    code.target = vscode.Uri.from({ scheme: "command", path: SHOW_PAGE, query });
  }
  return problem;
}

/** The command takes the name of a page of the manual, and perhaps a heading's anchor. */
export function registerManual(extension: vscode.Uri): vscode.Disposable {
  return vscode.commands.registerCommand(SHOW_PAGE, (page: string, fragment = "") =>
    vscode.commands.executeCommand(
      "markdown.showPreviewToSide",
      vscode.Uri.joinPath(extension, "docs", path.basename(page)).with({ fragment }),
    ),
  );
}
