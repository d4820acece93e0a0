import { targetOf } from "../documents";
import { inform } from "../messages";
import { writeLf } from "../plainText";
import type { Server } from "../server";
import type { GraphPanel } from "../views/graphPanel";

interface Outcome {
  message: string;
}

export async function restore(server: Server, drawing: GraphPanel, target: unknown): Promise<void> {
  const uri = targetOf(target, "graphbase");
  const { message } = await server.run<Outcome>("Restoring the graph", "graphbase.restore", [
    uri.toString(),
  ]);
  drawing.show(uri);
  inform(message);
}

export async function resave(server: Server, target: unknown): Promise<void> {
  const uri = targetOf(target, "graphbase");
  await writeLf(uri);
  inform(
    (await server.run<Outcome>("Re-saving the graph", "graphbase.resave", [uri.toString()]))
      .message,
  );
}
