import type { Marking, MarkingKind, ToGraphPage } from "../../src/views/protocol";
import { button, element } from "../dom";
import { send } from "../host";
import { Player } from "../player";
import type { TreeMarks } from "./picture";
import { TreeWalk } from "./treeWalk";

type Mode = MarkingKind | "every";

const MODES: [Mode, string][] = [
  ["every", "Every tree"],
  ["random", "A random tree"],
  ["minimum", "A minimum tree"],
  ["shares", "Share of the trees"],
];

function shortened(count: bigint): string {
  const digits = count.toString();
  return digits.length <= 15
    ? count.toLocaleString("en")
    : `about ${digits[0]}.${digits.slice(1, 3)} × 10^${digits.length - 1}`;
}

/** The controls that show spanning trees. */
export class TreeBar {
  readonly element: HTMLElement;
  private walk: TreeWalk | undefined;
  private marking: Marking | undefined;
  private seed = 1;
  /** Only the answer to the latest request counts. */
  private request = 0;
  private asked: number | undefined;
  private readonly modes = element(
    "select",
    "",
    ...MODES.map(([mode, label]) => new Option(label, mode)),
  );
  private readonly status = element("span", "grow wrap");
  private readonly player = new Player(() => this.move("forward"));
  private readonly previous = button("Previous", "The previous tree (Left arrow)", () =>
    this.move("back"),
  );
  private readonly next = button("Next", "The next tree (Right arrow)", () => this.move("forward"));

  constructor(private readonly changed: () => void) {
    const close = button("Close", "Show the graph alone", () => this.close());
    this.status.role = "status";
    this.modes.ariaLabel = "Which trees";
    this.modes.addEventListener("change", () => this.restart());
    this.element = element(
      "footer",
      "bar trees",
      this.modes,
      this.previous,
      this.player.button,
      this.next,
      this.status,
      close,
    );
    this.element.hidden = true;
    window.addEventListener("keydown", ({ key, target }) => {
      if (target instanceof HTMLSelectElement || target instanceof HTMLInputElement) return;
      if (key === "ArrowLeft") this.move("back");
      if (key === "ArrowRight") this.move("forward");
    });
  }

  get isOpen(): boolean {
    return !this.element.hidden;
  }

  get marks(): TreeMarks | undefined {
    if (this.walk) return { tree: this.walk.tree, change: this.walk.change };
    const { tree, shares } = this.marking ?? {};
    return this.marking && { tree: tree && new Set(tree), shares };
  }

  private get mode(): Mode {
    return this.modes.value as Mode;
  }

  /** Begins with a random tree where the trees cannot be stepped through. */
  open(canStep: boolean): void {
    this.element.hidden = false;
    if (!canStep && this.mode === "every") this.modes.value = "random";
    this.restart();
  }

  /** Starts from the first tree, if trees are shown. */
  restart(): void {
    if (!this.isOpen) return;
    this.seed = 1;
    this.say("Finding the trees…");
    this.ask(0);
  }

  /** Shows no tree, and awaits none. */
  clear(): void {
    this.request++;
    this.say("");
  }

  receive(message: Extract<ToGraphPage, { request: number }>): void {
    if (message.request !== this.request) return;
    if (message.kind === "noTrees") this.say(message.message);
    else if (message.kind === "marking") this.marking = message.marking;
    else if (message.from === 0) this.walk = new TreeWalk(message.trees);
    else this.walk?.extend(message.from, message.trees);
    this.update();
  }

  /** Shows a message in place of a tree. */
  private say(message: string): void {
    this.walk = this.marking = undefined;
    this.status.textContent = message;
    this.update();
  }

  private close(): void {
    this.element.hidden = true;
    this.clear();
    send({ kind: "noTrees" });
  }

  private ask(from: number): void {
    const { mode, seed } = this;
    const request = ++this.request;
    this.asked = from;
    send(
      mode === "every"
        ? { kind: "trees", from, request }
        : { kind: "marking", marking: mode, seed, request },
    );
  }

  private move(direction: "forward" | "back"): void {
    if (this.walk) {
      this.walk[direction]();
      const { wanted } = this.walk;
      if (wanted !== undefined && wanted !== this.asked) this.ask(wanted);
      this.update();
    } else if (this.marking && this.mode === "random") {
      this.seed = Math.max(1, this.seed + (direction === "forward" ? 1 : -1));
      this.ask(0);
    }
  }

  private update(): void {
    const { walk, marking, mode } = this;
    const drawn = mode === "random" && marking !== undefined;
    this.previous.disabled = drawn ? this.seed === 1 : !walk?.step;
    this.next.disabled = this.player.button.disabled = !drawn && (!walk || walk.atEnd);
    for (const one of [this.previous, this.player.button, this.next])
      one.hidden = mode === "minimum" || mode === "shares";
    if (this.next.disabled) this.player.stop();
    if (walk)
      this.status.textContent = `Tree ${(walk.step + 1).toLocaleString("en")} of ${shortened(walk.count)}`;
    else if (marking) this.status.textContent = marking.message;
    this.changed();
  }
}
