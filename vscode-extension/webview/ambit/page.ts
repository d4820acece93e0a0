import type {
  FromAmbitPage,
  NodeType,
  Rule,
  RunState,
  Step,
  ToAmbitPage,
} from "../../src/views/ambitProtocol";
import { Canvas } from "../canvas";
import { button, element, setText } from "../dom";
import { boundsOf, type Point } from "../geometry";
import { listen, send } from "../host";
import { Player } from "../player";
import { dataDiagram, graphDiagram, ruleDiagram } from "./content";
import { layOut } from "./diagram";
import { diagramStyles } from "./style";

const LOOK = { styles: diagramStyles, margin: () => ({ x: 12, y: 14 }), largestZoom: 1.4 };

function control(
  label: string,
  title: string,
  kind: Exclude<FromAmbitPage["kind"], "goTo">,
): HTMLButtonElement {
  return button(label, title, () => send({ kind }));
}

class AmbitPage {
  private state: RunState | undefined;
  private rule: Rule | undefined;
  private types: NodeType[] = [];
  private drawnRule = "";
  private cells: Map<number, Point> | undefined;

  private readonly reset = control("Reset", "Go back to the start", "reset");
  private readonly back = control("Back", "Take one step back", "back");
  private readonly step = control("Step", "Try the next rule", "step");
  private readonly run = control("Run", "Run to the end", "run");
  private readonly save = control("Save", "Save the data graph as a .gb file", "saveData");
  private readonly player = new Player(() => send({ kind: "step" }));
  private readonly problem = element("div", "problem");
  private readonly ruleTitle = element("span", "grow title");
  private readonly dataTitle = element("span", "grow title", "Data");
  private readonly exits = element("div", "bar");
  private readonly account = element("span", "grow wrap");
  private readonly status = element("span", "grow");
  private readonly trace = element("span", "quiet");
  private readonly panes = element("main", "panes");
  private readonly ruleCanvas: Canvas;
  private readonly dataCanvas: Canvas;

  constructor() {
    const data = control("Data…", "Choose a .gb file to run on", "chooseData");
    const controls = [
      this.reset,
      this.back,
      this.step,
      this.player.button,
      this.run,
      element("span", "grow"),
      data,
      this.save,
    ];
    this.problem.hidden = true;
    this.status.role = "status";
    document.body.append(
      element("header", "bar", ...controls),
      this.problem,
      this.panes,
      element("footer", "bar", this.status, this.trace),
    );
    this.ruleCanvas = this.pane(this.ruleTitle, "Drawing of the rule");
    this.ruleCanvas.element.after(this.exits);
    this.dataCanvas = this.pane(this.dataTitle, "Drawing of the data");
    this.enableControls();
  }

  receive(message: ToAmbitPage): void {
    if (message.kind === "rule") [this.types, this.rule] = [message.types, message.rule];
    else if (message.kind === "state") this.showState(message);
    else this.state = undefined;
    if (message.kind !== "rule")
      setText(this.problem, message.kind === "problem" ? message.message : message.state.error);
    this.dataCanvas.element.classList.toggle("stale", !this.state);
    this.showRule();
    this.enableControls();
  }

  private pane(title: HTMLElement, label: string): Canvas {
    const fit = button("Fit", "Show the whole drawing", () => canvas.fit(), "plain");
    const image = button(
      "Export",
      "Save the drawing as a PNG image",
      () => canvas.exportImage(),
      "plain",
    );
    const section = element("section", "pane", element("div", "bar", title, fit, image));
    this.panes.append(section);
    const canvas: Canvas = new Canvas(section, label, LOOK);
    canvas.cy.on("mouseover mouseout", "node, edge", ({ type, target }) => {
      canvas.element.title = type === "mouseover" ? target.data("about") : "";
    });
    return canvas;
  }

  private showRule(): void {
    const { types, rule } = this;
    const step = this.state?.last?.rule === rule?.name ? this.state?.last : undefined;
    this.showExits(step);
    this.ruleTitle.textContent = rule ? `Rule ${rule.name}` : "No rule";
    const diagram = ruleDiagram(types, rule, step);
    if (JSON.stringify(diagram) === this.drawnRule) return;
    this.drawnRule = JSON.stringify(diagram);
    this.ruleCanvas.release();
    this.ruleCanvas.replace(layOut(diagram).elements);
  }

  /** The rule's two exits, with the one that the run has just taken marked, and the reason. */
  private showExits(step: Step | undefined): void {
    const { rule } = this;
    const taken = step?.success;
    const dummies = step?.dummies.map(({ dummy, name }) => `${dummy} = ${name}`);
    this.account.textContent = step?.mismatch?.message ?? dummies?.join(", ") ?? "";
    this.account.classList.toggle("leaves", taken === false);
    const exits = (["success", "failure"] as const).map((outcome) => {
      const next = rule?.[outcome];
      const look = `exit ${outcome} ${taken === (outcome === "success") ? "taken" : ""}`;
      return button(
        `${outcome} → ${next ?? "stop"}`,
        "Show that rule",
        () => next && send({ kind: "goTo", rule: next }),
        look,
      );
    });
    this.exits.replaceChildren(...(rule ? [...exits, this.account] : []));
  }

  private showState({ state, data, usesGraph }: Extract<ToAmbitPage, { kind: "state" }>): void {
    // From one step to the next the picture should hold still, so that the change stands out.
    const stepped =
      this.state !== undefined && Math.abs(state.steps - this.state.steps) < 10 && state.steps > 0;
    this.state = state;
    const diagram = usesGraph ? graphDiagram(state) : dataDiagram(state);
    const { cells, elements } = layOut(diagram, stepped ? this.cells : undefined);
    this.cells = cells;
    if (!stepped) {
      const { width, height } = boundsOf([...cells.values()]);
      this.panes.classList.toggle("tall", !usesGraph && height >= 2 * width + 2);
      this.dataCanvas.release();
    }
    this.dataCanvas.replace(elements, stepped);

    const part =
      state.nodes.length < state.totalNodes
        ? ` (${state.nodes.length} of ${state.totalNodes.toLocaleString("en")} nodes)`
        : "";
    this.dataTitle.textContent = this.dataTitle.title = `${data ?? "Data"}${part}`;
    const last = state.last
      ? `Step ${state.steps.toLocaleString("en")}: ${state.last.rule} ${state.last.success ? "succeeded" : "failed"}. `
      : "";
    this.status.textContent = `${last}${state.next ? `Next is ${state.next}.` : "Finished."}`;
    this.trace.textContent = state.trace.slice(-5).join(", ");
    this.trace.title = state.trace.join(", ");
  }

  private enableControls(): void {
    const { state } = this;
    this.reset.disabled = this.back.disabled = !state?.steps;
    this.save.disabled = !state;
    this.step.disabled =
      this.run.disabled =
      this.player.button.disabled =
        !state || state.finished || !!state.error;
    if (this.step.disabled) this.player.stop();
  }
}

export function startAmbitPage(): void {
  const page = new AmbitPage();
  listen<ToAmbitPage>((message) => page.receive(message));
}
