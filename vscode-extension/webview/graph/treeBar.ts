import type { Trees } from "../../src/views/protocol";
import { button, element } from "../dom";
import { send } from "../host";
import { Player } from "../player";
import { TreeWalk } from "./treeWalk";

function shortened(count: bigint): string {
  const digits = count.toString();
  return digits.length <= 15
    ? count.toLocaleString("en")
    : `about ${digits[0]}.${digits.slice(1, 3)} × 10^${digits.length - 1}`;
}

/** The controls that step through the spanning trees. */
export class TreeBar {
  walk: TreeWalk | undefined;
  readonly element: HTMLElement;
  private asked: number | undefined;
  private readonly status = element("span", "grow wrap");
  private readonly player = new Player(() => this.move("forward"));
  private readonly previous = button("Previous", "The previous tree (Left arrow)", () =>
    this.move("back"),
  );
  private readonly next = button("Next", "The next tree (Right arrow)", () => this.move("forward"));

  constructor(private readonly changed: () => void) {
    const close = button("Close", "Show the graph alone", () => this.close());
    this.status.role = "status";
    this.element = element(
      "footer",
      "bar",
      this.previous,
      this.player.button,
      this.next,
      this.status,
      close,
    );
    this.element.hidden = true;
    window.addEventListener("keydown", ({ key, target }) => {
      if (target instanceof HTMLSelectElement) return;
      if (key === "ArrowLeft") this.move("back");
      if (key === "ArrowRight") this.move("forward");
    });
  }

  get isOpen(): boolean {
    return !this.element.hidden;
  }

  /** Starts from the first tree. */
  open(): void {
    this.element.hidden = false;
    this.say("Finding the trees…");
    this.ask(0);
  }

  /** Shows a message in place of a tree. */
  say(message: string): void {
    this.walk = undefined;
    this.status.textContent = message;
    this.update();
  }

  receive(from: number, trees: Trees): void {
    if (from !== this.asked) return;
    if (from === 0) this.walk = new TreeWalk(trees);
    else this.walk?.extend(from, trees);
    this.update();
  }

  private close(): void {
    this.element.hidden = true;
    this.asked = undefined;
    this.say("");
  }

  private ask(from: number): void {
    this.asked = from;
    send({ kind: "trees", from });
  }

  private move(direction: "forward" | "back"): void {
    if (!this.walk) return;
    this.walk[direction]();
    const { wanted } = this.walk;
    if (wanted !== undefined && wanted !== this.asked) this.ask(wanted);
    this.update();
  }

  private update(): void {
    const { walk } = this;
    this.previous.disabled = !walk?.step;
    this.next.disabled = this.player.button.disabled = !walk || walk.atEnd;
    if (this.next.disabled) this.player.stop();
    if (walk)
      this.status.textContent = `Tree ${(walk.step + 1).toLocaleString("en")} of ${shortened(walk.count)}`;
    this.changed();
  }
}
