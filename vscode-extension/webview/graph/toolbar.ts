import type { Choices, FigureFormat, Scene } from "../../src/views/protocol";
import { button, element } from "../dom";
import { send } from "../host";
import type { MenuItem, Popups } from "./popups";

const FORMATS: [FigureFormat, string][] = [
  ["svg", "SVG"],
  ["tikz", "TikZ"],
  ["png", "PNG"],
];

export interface ToolbarActions {
  fit(): void;
  keepLayout(): void;
  exportAs(format: FigureFormat): void;
}

function capitalized(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/** The controls above the drawing, and the legend of its colours. */
export class Toolbar {
  readonly elements: HTMLElement[];
  private scene: Scene | undefined;
  private readonly title = element("span", "grow title");
  private readonly options = element("header", "bar");
  private readonly legend = element("div", "bar legend");
  private readonly layout: HTMLButtonElement;
  private readonly buttons: HTMLButtonElement[];

  constructor(popups: Popups, actions: ToolbarActions) {
    const dropDown = (label: string, title: string, items: () => MenuItem[]) => {
      const made = button(
        label,
        title,
        () => {
          const { left, bottom } = made.getBoundingClientRect();
          popups.menu({ x: left, y: bottom + 2 }, items());
        },
        "drop",
      );
      made.ariaLabel = label;
      return made;
    };
    this.layout = dropDown(
      "Layout",
      "Arrange the vertices afresh, or write their places into the file",
      () => [
        ...(this.scene?.layouts ?? []).map((layout) => ({
          label: capitalized(layout),
          key: layout === this.scene?.layout ? "✓" : undefined,
          run: () => send({ kind: "arrange", layout }),
        })),
        ...(this.scene?.drawing.whole
          ? [{ label: "Keep this layout", run: actions.keepLayout }]
          : []),
      ],
    );
    const show = button("Show", "Choose what labels, colours and sizes show", () => {
      this.options.hidden = !this.options.hidden;
      show.ariaPressed = String(!this.options.hidden);
    });
    this.buttons = [
      button("Find", "Find a vertex by its name (Ctrl+F)", () => send({ kind: "find" })),
      show,
      this.layout,
      button("Fit", "Show the whole drawing", actions.fit),
      dropDown("Export", "Save the drawing as a figure, on white", () =>
        FORMATS.map(([format, label]) => ({ label, run: () => actions.exportAs(format) })),
      ),
    ];
    this.options.hidden = true;
    this.elements = [
      element("header", "bar", this.title, ...this.buttons),
      this.options,
      this.legend,
    ];
    this.show(undefined, "");
  }

  show(scene: Scene | undefined, title: string): void {
    const before = this.scene;
    this.scene = scene;
    this.title.textContent = this.title.title = title;
    for (const one of this.buttons) one.disabled = !scene;
    const swatches = (scene?.drawing.legend ?? []).map(({ text, colour }) => {
      const swatch = element("span", "swatch");
      swatch.style.background = colour;
      return element("span", "", swatch, text);
    });
    this.legend.replaceChildren(...swatches);
    this.legend.hidden = swatches.length === 0;
    // A list that is replaced loses the focus.
    if (JSON.stringify(before?.drawing.attributes) !== JSON.stringify(scene?.drawing.attributes))
      this.options.replaceChildren(...(scene ? this.lists(scene) : []));
  }

  private lists({ drawing: { attributes }, choices }: Scene): HTMLElement[] {
    const chosen = { ...choices };
    const list = (
      key: keyof Choices,
      label: string,
      usual: string,
      others: { key: string; title: string }[],
    ) => {
      const options = others.map(
        (one) => new Option(one.title, one.key, false, one.key === chosen[key]),
      );
      const select = element("select", "", new Option(usual, ""), ...options);
      select.ariaLabel = label;
      select.addEventListener("change", () => {
        send({
          kind: "choose",
          choices: Object.assign(chosen, { [key]: select.value || undefined }),
        });
      });
      return element("label", "", label, select);
    };
    const allOrNone = ["all", "none"].map((key) => ({ key, title: key }));
    const unnamed = attributes.filter(({ key }) => key !== "name");
    return [
      list("label", "Label", "name", unnamed),
      list("colour", "Colour", "plain", unnamed),
      list(
        "size",
        "Size",
        "equal",
        attributes.filter(({ numeric }) => numeric),
      ),
      list("names", "Labels", "some", allOrNone),
      list("lengths", "Lengths", "if few", allOrNone),
    ];
  }
}
