import { setTimeout as pause } from "node:timers/promises";

/** Only a failing test waits this long, so it can be generous enough for a busy machine. */
export const PATIENCE_MS = Number(process.env.PATIENCE_MS ?? 90_000);

/** How long a step that can be tried afresh is given each time. */
export const ATTEMPT_MS = 15_000;

/** Repeats `check` until it stops throwing. */
export async function eventually<T>(
  check: () => Promise<T> | T,
  patience = PATIENCE_MS,
): Promise<T> {
  for (const deadline = Date.now() + patience; ; await pause(100)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}
