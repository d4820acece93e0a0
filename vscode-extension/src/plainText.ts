/** The two fixes that no edit of a server can make in VS Code: line endings and the encoding. */
import * as vscode from "vscode";
import { documentAt } from "./documents";
import { reported } from "./messages";
import type { Server } from "./server/server";

const MEND = "graphbaseTools.mendSavedForm";

export async function writeLf(uri: vscode.Uri): Promise<void> {
  if (documentAt(uri)?.eol !== vscode.EndOfLine.CRLF) return;
  const edit = new vscode.WorkspaceEdit();
  edit.set(uri, [vscode.TextEdit.setEndOfLine(vscode.EndOfLine.LF)]);
  await vscode.workspace.applyEdit(edit);
}

/** An extension can change a document's encoding only by reopening it, which needs it saved. */
async function saveAs(document: vscode.TextDocument, encoding: string): Promise<void> {
  if (document.isDirty && !(await document.save())) return;
  const bytes = await vscode.workspace.encode(document.getText(), { encoding });
  await vscode.workspace.fs.writeFile(document.uri, bytes);
  await vscode.workspace.openTextDocument(document.uri, { encoding });
}

interface Fix {
  title: string;
  suits(document: vscode.TextDocument): boolean;
  apply(document: vscode.TextDocument): Promise<void>;
}

/** By the code of their diagnostic. */
const FIXES: Record<string, Fix> = {
  "line-ending": {
    title: "End every line with LF",
    suits: () => true,
    // If only a few lines end with CRLF, the text has lost them already, and only the disk has them.
    apply: (document) =>
      document.eol === vscode.EndOfLine.CRLF
        ? writeLf(document.uri)
        : saveAs(document, document.encoding),
  },
  encoding: {
    title: "Save as plain text, in UTF-8",
    // Bytes that were not decoded would be lost.
    suits: (document) => !document.getText().includes("\ufffd"),
    apply: (document) => saveAs(document, "utf8"),
  },
};

function codeOf({ code }: vscode.Diagnostic): string {
  return String(typeof code === "object" ? code.value : code);
}

/** Whether an action of the server is one whose edit would change nothing in VS Code. */
export function isCarriedOutHere(action: vscode.Command | vscode.CodeAction): boolean {
  const problems = "diagnostics" in action ? action.diagnostics : [];
  return problems?.some((problem) => codeOf(problem) === "line-ending") ?? false;
}

function provideCodeActions(
  document: vscode.TextDocument,
  _: unknown,
  context: vscode.CodeActionContext,
): vscode.CodeAction[] {
  return context.diagnostics.flatMap((problem) => {
    const code = codeOf(problem);
    const fix = FIXES[code];
    if (problem.source !== "graphbase" || !fix?.suits(document)) return [];
    const action = new vscode.CodeAction(fix.title, vscode.CodeActionKind.QuickFix);
    action.command = { title: fix.title, command: MEND, arguments: [document.uri, code] };
    action.diagnostics = [problem];
    action.isPreferred = true;
    return action;
  });
}

export function registerPlainText(server: Server): vscode.Disposable {
  return vscode.Disposable.from(
    vscode.commands.registerCommand(MEND, (uri: vscode.Uri, code: string) =>
      reported(async () => {
        const document = documentAt(uri);
        if (!document) return;
        await FIXES[code]?.apply(document);
        if (!document.isDirty) server.compareWithDisk(uri);
      }),
    ),
    vscode.languages.registerCodeActionsProvider(
      "graphbase",
      { provideCodeActions },
      { providedCodeActionKinds: [vscode.CodeActionKind.QuickFix] },
    ),
  );
}
