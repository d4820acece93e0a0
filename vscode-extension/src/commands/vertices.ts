import * as vscode from "vscode";
import { cursorIn } from "../documents";
import type { Server } from "../server/server";
import { withoutIcons, withoutLinks } from "../text";

/** The most vertices that graphbase.findVertices returns. */
const MOST_FOUND = 200;

export interface NamedVertex {
  /** Its reference, such as "V3". */
  vertex: string;
  name: string;
}

export function titleOf({ vertex, name }: NamedVertex): string {
  return withoutLinks(withoutIcons(name)) || vertex;
}

export async function vertexAtCursor(server: Server, uri: vscode.Uri): Promise<NamedVertex | null> {
  const cursor = cursorIn(uri);
  return (
    cursor && server.ask("graphbase.vertexAt", [uri.toString(), cursor.line, cursor.character])
  );
}

/**
 * Asks for a vertex. The server does the searching, since there may be millions. The vertex
 * `atCursor` heads the list, so that Enter picks it.
 */
export function pickVertex(
  server: Server,
  uri: vscode.Uri,
  title: string,
  atCursor?: NamedVertex | null,
): Promise<NamedVertex> {
  const list = vscode.window.createQuickPick<vscode.QuickPickItem & NamedVertex>();
  list.title = title;
  list.placeholder = "A vertex's name, or a reference such as V3";
  list.matchOnDescription = true;
  return new Promise<NamedVertex>((resolve, reject) => {
    // A list that holds every vertex is left alone, and VS Code filters it.
    let complete = false;
    const search = async (query: string) => {
      if (complete) return;
      const found = await server.ask<NamedVertex[]>("graphbase.findVertices", [
        uri.toString(),
        query,
      ]);
      complete = query === "" && found.length < MOST_FOUND;
      if (query !== list.value && !complete) return;
      const first = atCursor && query === "" ? [atCursor] : [];
      const rest = found.filter(({ vertex }) => vertex !== first[0]?.vertex);
      list.items = [...first, ...rest].map((one) => ({
        ...one,
        label: titleOf(one),
        description: one.vertex,
      }));
    };
    const filled = search("");
    filled.catch(reject);
    list.onDidChangeValue((query) => filled.then(() => search(query)).catch(reject));
    list.onDidAccept(() => list.selectedItems[0] && resolve(list.selectedItems[0]));
    list.onDidHide(() => reject(new vscode.CancellationError()));
    list.show();
  }).finally(() => list.dispose());
}
