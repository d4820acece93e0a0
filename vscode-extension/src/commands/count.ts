import * as vscode from "vscode";
import { ResponseError } from "vscode-languageclient/node";
import { inform } from "../messages";
import type { Server } from "../server/server";
import { pickVertex, vertexAtCursor } from "./vertices";

interface Count {
  count: string;
  /** Given if the graph is not connected. */
  forests?: string;
  message: string;
}

interface ChosenTree {
  uri: string;
  message: string;
}

interface Question {
  id: string;
  title: string;
  description: string;
}

export async function count(server: Server, uri: vscode.Uri, root?: unknown): Promise<void> {
  const result = await withRoot(server, uri, root, (vertex) =>
    server.run<Count>("Counting spanning trees", "graphbase.countSpanningTrees", [
      uri.toString(),
      vertex,
    ]),
  );
  showCount(result);
}

/** Asks which further question about the spanning trees to answer, and answers it. */
export async function askAboutTrees(
  server: Server,
  uri: vscode.Uri,
  root?: unknown,
): Promise<void> {
  const questions = await server.ask<Question[]>("graphbase.listTreeQuestions", []);
  const question = await vscode.window.showQuickPick(
    questions.map(({ id, title, description }) => ({ id, label: title, description })),
    { title: "Spanning trees" },
  );
  if (!question) return;
  const result = await withRoot(server, uri, root, (vertex) =>
    server.run<Count | ChosenTree>(question.label, "graphbase.spanningTrees", [
      uri.toString(),
      vertex,
      question.id,
    ]),
  );
  if ("count" in result) showCount(result);
  else inform(result.message, { "Open the tree": () => openCopy(result.uri) });
}

/** Runs `work`, and runs it again with a root if it needs one. */
export function withRoot<T>(
  server: Server,
  uri: vscode.Uri,
  root: unknown,
  work: (root: unknown) => Promise<T>,
): Promise<T> {
  return work(root ?? null).catch(async (error: unknown) => {
    if (!(error instanceof ResponseError && error.data?.needsRoot)) throw error;
    const chosen =
      (await vertexAtCursor(server, uri)) ??
      (await pickVertex(server, uri, "The graph is directed: pick the root of its trees"));
    return work(chosen.vertex);
  });
}

function showCount({ count, forests, message }: Count): void {
  inform(message, { "Copy the number": () => vscode.env.clipboard.writeText(forests ?? count) });
}

/** The server's file goes when the server does, so edits to it would be lost. */
async function openCopy(uri: string): Promise<void> {
  const content = new TextDecoder().decode(
    await vscode.workspace.fs.readFile(vscode.Uri.parse(uri)),
  );
  await vscode.window.showTextDocument(
    await vscode.workspace.openTextDocument({ language: "graphbase", content }),
  );
}
