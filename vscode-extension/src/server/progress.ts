import * as vscode from "vscode";

/** Most commands end sooner than this, and a notification would only flicker. */
const QUIET_MS = 500;

export interface Progress {
  message?: string;
  percentage?: number;
}

/** Runs `work`, and shows a notification with a Cancel button once it has taken a while. */
export async function withProgress<T>(
  title: string,
  work: (report: (progress: Progress) => void, token: vscode.CancellationToken) => Promise<T>,
): Promise<T> {
  const cancellation = new vscode.CancellationTokenSource();
  let latest: Progress = {};
  let show = () => {};
  const result = work((progress) => {
    latest = progress;
    show();
  }, cancellation.token);

  const timer = setTimeout(() => {
    const options = { title, location: vscode.ProgressLocation.Notification, cancellable: true };
    void vscode.window.withProgress(options, (bar, token) => {
      token.onCancellationRequested(() => cancellation.cancel());
      let shown = 0;
      show = () => {
        const increment = Math.max(0, (latest.percentage ?? 0) - shown);
        shown += increment;
        bar.report({ message: latest.message, increment: increment || undefined });
      };
      show();
      return result.catch(() => {});
    });
  }, QUIET_MS);

  try {
    return await result;
  } catch (error) {
    throw cancellation.token.isCancellationRequested ? new vscode.CancellationError() : error;
  } finally {
    clearTimeout(timer);
    cancellation.dispose();
  }
}
