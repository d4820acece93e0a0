import assert from "node:assert/strict";
import type cytoscape from "cytoscape";
import type { FrameLocator, Locator } from "playwright-core";
import type { Point } from "../../webview/geometry";
import { eventually } from "./waiting";
import type { Workbench } from "./workbench";

/** A canvas has no elements to look at, so what it shows is read from its Cytoscape instance. */
type Container = HTMLElement & { _cyreg: { cy: cytoscape.Core } };

/** The page beside the text. */
export class Panel {
  readonly frame: FrameLocator;

  /** Where several pages are open, `which` counts them from 0 in the order of their opening. */
  constructor(
    private readonly code: Workbench,
    which?: number,
  ) {
    const frames = code.page.locator("iframe.webview.ready");
    this.frame = (which === undefined ? frames : frames.nth(which))
      .contentFrame()
      .frameLocator("#active-frame");
  }

  canvas(label = "Drawing of the graph"): Locator {
    return this.frame.getByRole("img", { name: label });
  }

  press(label: string): Promise<void> {
    return this.frame.getByRole("button", { name: label, exact: true }).click();
  }

  /** Chooses from the open menu. */
  choose(item: string): Promise<void> {
    return this.frame.getByRole("menuitem", { name: item, exact: true }).click();
  }

  /** Chooses from one of the page's lists. */
  async set(list: string, option: string): Promise<void> {
    await this.frame.getByRole("combobox", { name: list, exact: true }).selectOption(option);
  }

  /** Types into the field that has opened over the drawing. */
  async answer(label: string, text: string): Promise<void> {
    await this.frame.getByRole("textbox", { name: label }).fill(text);
    await this.code.page.keyboard.press("Enter");
  }

  async rightClick(id: string): Promise<void> {
    await this.canvas().click({ position: await this.placeOf(id), button: "right" });
  }

  async drag(from: Point, to: Point): Promise<void> {
    const { mouse } = this.code.page;
    const { x = 0, y = 0 } = (await this.canvas().boundingBox()) ?? {};
    await mouse.move(x + from.x, y + from.y);
    await mouse.down();
    await mouse.move(x + to.x, y + to.y, { steps: 6 });
    await mouse.up();
  }

  /** Each vertex's label and its place in the canvas's own units, whatever the zoom. */
  places(): Promise<Record<string, Point>> {
    return this.canvas().evaluate((container: Container) =>
      Object.fromEntries(
        container._cyreg.cy.nodes().map((node) => [node.data("label"), node.position()]),
      ),
    );
  }

  /** The value of a style for each element that a selector picks. */
  styles(selector: string, property: string): Promise<string[]> {
    return this.canvas().evaluate(
      (container: Container, [selector, property]) =>
        container._cyreg.cy.elements(selector).map((one) => one.style(property)),
      [selector, property] as const,
    );
  }

  says(text: string | RegExp): Promise<void> {
    return this.frame.locator("body").filter({ hasText: text }).waitFor();
  }

  /** The sorted labels of the nodes, or of the two ends of the edges, that a selector picks. */
  drawn(selector: string, canvas = this.canvas()): Promise<string[]> {
    return canvas.evaluate(
      (container: Container, selector) =>
        container._cyreg.cy
          .elements(selector)
          .map((one) =>
            (one.isEdge() ? [one.source(), one.target()] : [one])
              .map((node) => node.data("label"))
              .join("-"),
          )
          .sort(),
      selector,
    );
  }

  shows(selector: string, expected: string[], canvas = this.canvas()): Promise<void> {
    return eventually(async () => assert.deepEqual(await this.drawn(selector, canvas), expected));
  }

  placeOf(id: string): Promise<Point> {
    return this.canvas().evaluate((container: Container, id) => {
      const one = container._cyreg.cy.getElementById(id);
      return one.isEdge()
        ? one.renderedMidpoint()
        : (one as cytoscape.NodeSingular).renderedPosition();
    }, id);
  }

  /** Clicks a vertex or an edge once the drawing is at rest, and waits until the cursor is on it. */
  async select(id: string): Promise<void> {
    let position: Point | undefined;
    await eventually(async () => {
      const before = position;
      position = await this.placeOf(id);
      assert.deepEqual(position, before);
    });
    await this.canvas().click({ position });
    await eventually(async () =>
      assert.equal((await this.drawn(`.focus[id = "${id}"]`)).length, 1),
    );
  }

  /** How light the drawing's text is, from 0 to 255. */
  lightness(): Promise<number> {
    return this.canvas().evaluate((container: Container) =>
      Number(/\d+/.exec(container._cyreg.cy.nodes().style("color"))?.[0]),
    );
  }
}

/** Opens a file, and its drawing. */
export async function draw(code: Workbench, name: string, text: string): Promise<Panel> {
  await code.open(name, text);
  await code.page.getByRole("button", { name: "Draw graph" }).click();
  const panel = new Panel(code);
  await panel.says(/\d vertices/);
  return panel;
}
