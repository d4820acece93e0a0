import {
  CloseAction,
  ErrorAction,
  type Executable,
  LanguageClient,
  type LanguageClientOptions,
  LSPErrorCodes,
  MessageType,
  ResponseError,
  ShowMessageNotification,
} from "vscode-languageclient/node";
import { complain, inform, warn } from "../messages";

/**
 * A client for one run of the server. The library's own notifications hold stack traces and error
 * codes, so those go to the log alone, and the owner decides what follows when the server ends.
 */
export class QuietClient extends LanguageClient {
  constructor(executable: Executable, options: LanguageClientOptions, ended: () => void) {
    super("graphbase", "GraphBase", executable, {
      ...options,
      initializationFailedHandler: () => false,
      errorHandler: {
        error: () => ({ action: ErrorAction.Continue, handled: true }),
        closed: () => {
          ended();
          return { action: CloseAction.DoNotRestart, handled: true };
        },
      },
    });
    this.onNotification(ShowMessageNotification.type, ({ type, message }) =>
      (type === MessageType.Error ? complain : type === MessageType.Warning ? warn : inform)(
        message,
      ),
    );
  }

  override error(message: string, cause?: unknown, show: boolean | "force" = true): void {
    super.error(message, cause, false);
    // With this code, the server has worded the reason for a user.
    if (show && cause instanceof ResponseError && cause.code === LSPErrorCodes.RequestFailed) {
      complain(cause.message);
    }
  }
}
