/** The two fixes that a server cannot make: it never sees the encoding, nor sets line endings. */
import * as vscode from "vscode";
import { documentAt } from "./documents";

const WRITE_LF = "graphbaseTools.writeLf";
const WRITE_PLAIN_TEXT = "graphbaseTools.writePlainText";

export async function writeLf(uri: vscode.Uri): Promise<void> {
  if (documentAt(uri)?.eol !== vscode.EndOfLine.CRLF) return;
  const edit = new vscode.WorkspaceEdit();
  edit.set(uri, [vscode.TextEdit.setEndOfLine(vscode.EndOfLine.LF)]);
  await vscode.workspace.applyEdit(edit);
}

/** An extension can change a document's encoding only by reopening it, which needs it saved. */
async function writePlainText(uri: vscode.Uri): Promise<void> {
  const document = documentAt(uri);
  if (!document || (document.isDirty && !(await document.save()))) return;
  await vscode.workspace.fs.writeFile(uri, Buffer.from(document.getText(), "utf8"));
  await vscode.workspace.openTextDocument(uri, { encoding: "utf8" });
}

function encodingProblem(document: vscode.TextDocument): string | undefined {
  const { encoding } = document;
  if (document.languageId !== "graphbase" || document.isUntitled || encoding === "utf8")
    return undefined;
  if (encoding === "utf8bom")
    return "This file starts with a byte-order mark, which the C library refuses";
  if (encoding.startsWith("utf16")) return "This file is in UTF-16, which the C library refuses";
  return /[^\0-\x7f]/.test(document.getText())
    ? `This file is in ${encoding}, but the checksum shown here is that of its text in UTF-8`
    : undefined;
}

function fix(
  title: string,
  command: string,
  uri: vscode.Uri,
  problem: vscode.Diagnostic,
): vscode.CodeAction {
  const action = new vscode.CodeAction(title, vscode.CodeActionKind.QuickFix);
  action.command = { title, command, arguments: [uri] };
  action.diagnostics = [problem];
  action.isPreferred = true;
  return action;
}

function codeOf({ code }: vscode.Diagnostic): string {
  return String(typeof code === "object" ? code.value : code);
}

/** Whether an action of the server is one whose edit would change nothing in VS Code. */
export function isCarriedOutHere(action: vscode.Command | vscode.CodeAction): boolean {
  const problems = "diagnostics" in action ? action.diagnostics : [];
  return problems?.some((problem) => codeOf(problem) === "line-ending") ?? false;
}

function provideCodeActions(
  { uri }: vscode.TextDocument,
  _: unknown,
  context: vscode.CodeActionContext,
) {
  return context.diagnostics.flatMap((problem) => {
    switch (codeOf(problem)) {
      case "line-ending":
        return fix("End every line with LF", WRITE_LF, uri, problem);
      case "encoding":
        return fix("Save as plain text", WRITE_PLAIN_TEXT, uri, problem);
      default:
        return [];
    }
  });
}

export function registerPlainText(): vscode.Disposable {
  const problems = vscode.languages.createDiagnosticCollection("graphbase-encoding");
  const check = (document: vscode.TextDocument) => {
    const message = encodingProblem(document);
    if (!message) return problems.delete(document.uri);
    const problem = new vscode.Diagnostic(
      document.lineAt(0).range,
      message,
      vscode.DiagnosticSeverity.Warning,
    );
    problems.set(document.uri, [Object.assign(problem, { source: "graphbase", code: "encoding" })]);
  };
  vscode.workspace.textDocuments.forEach(check);
  return vscode.Disposable.from(
    problems,
    vscode.workspace.onDidOpenTextDocument(check),
    vscode.workspace.onDidSaveTextDocument(check),
    vscode.workspace.onDidChangeTextDocument(({ document }) => check(document)),
    vscode.workspace.onDidCloseTextDocument(({ uri }) => problems.delete(uri)),
    vscode.commands.registerCommand(WRITE_LF, writeLf),
    vscode.commands.registerCommand(WRITE_PLAIN_TEXT, writePlainText),
    vscode.languages.registerCodeActionsProvider(
      "graphbase",
      { provideCodeActions },
      { providedCodeActionKinds: [vscode.CodeActionKind.QuickFix] },
    ),
  );
}
