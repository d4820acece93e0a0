import type { FromAmbitPage } from "../src/views/ambitProtocol";
import type { FromAnyPage, FromGraphPage } from "../src/views/protocol";

const host = acquireVsCodeApi();

export function send(message: FromAnyPage | FromGraphPage | FromAmbitPage): void {
  host.postMessage(message);
}

export function listen<Message>(receive: (message: Message) => void): void {
  window.addEventListener("message", (event) => receive(event.data));
}
