import fs from "node:fs";
import type * as vscode from "vscode";

/** The lines of the pages that explain the codes. They ship with the extension and never change. */
const pages = new Map<string, string[]>();

function linesOf(file: string): string[] {
  const lines =
    pages.get(file) ?? (fs.existsSync(file) ? fs.readFileSync(file, "utf8").split("\n") : []);
  pages.set(file, lines);
  return lines;
}

/** VS Code opens a page as text, where a link can name a line but not a heading. */
export function linkedByLine(problem: vscode.Diagnostic): vscode.Diagnostic {
  const { code } = problem;
  if (typeof code === "object" && code.target.scheme === "file") {
    const line = linesOf(code.target.fsPath).findIndex((text) =>
      text.endsWith(`# ${code.target.fragment}`),
    );
    if (line >= 0) code.target = code.target.with({ fragment: `L${line + 1}` });
  }
  return problem;
}
