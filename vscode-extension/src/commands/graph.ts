import { targetOf } from "../documents";
import { inform } from "../messages";
import { writeLf } from "../plainText";
import type { Server } from "../server";

interface Outcome {
  message: string;
}

export async function restore(server: Server, target: unknown): Promise<void> {
  const uri = targetOf(target, "graphbase");
  inform(
    (await server.run<Outcome>("Restoring the graph", "graphbase.restore", [uri.toString()]))
      .message,
  );
}

export async function resave(server: Server, target: unknown): Promise<void> {
  const uri = targetOf(target, "graphbase");
  const { message } = await server.run<Outcome>("Re-saving the graph", "graphbase.resave", [
    uri.toString(),
  ]);
  await writeLf(uri);
  inform(message);
}
