import assert from "node:assert/strict";
import type { Locator } from "playwright-core";
import { Panel } from "./panel";
import { scenario } from "./session";
import { eventually } from "./waiting";

function picturesLoad(pictures: Locator): Promise<void> {
  return eventually(async () => {
    const widths = await pictures.evaluateAll((all: HTMLImageElement[]) =>
      all.map((picture) => picture.naturalWidth),
    );
    assert.ok(widths.length > 0 && !widths.includes(0), `widths: ${widths}`);
  });
}

scenario("a new directed graph gets arcs, and saves under a plain name", async (code) => {
  await code.command("GraphBase: New graph");
  await code.pick("Directed");
  const panel = new Panel(code);
  await panel.says("0 vertices");
  for (const [name, size] of [
    ["a", "1 vertex"],
    ["b", "2 vertices"],
  ] as const) {
    await code.command("GraphBase: Add vertex");
    await code.answer("Add a vertex", name);
    await panel.says(size);
  }
  for (const [line, to, arcs] of [
    [4, "b", "1 arc"],
    [5, "a", "2 arcs"],
  ] as const) {
    await code.goTo(line, 2);
    await code.command("GraphBase: Add edge");
    await code.pick(to);
    await panel.says(arcs);
  }
  assert.match(await code.saved("graph.gb"), /^"graph \(directed\)",2,2$/m);
  await code.problems(0);
});

scenario("the walkthrough opens an example and draws it", async (code) => {
  await code.command("Welcome: Open Walkthrough...");
  await code.pick("Get started with GraphBase");
  await picturesLoad(code.page.locator(".getting-started-media img"));
  await code.page.locator(".getting-started-step", { hasText: "Draw a graph" }).click();
  await code.page.getByRole("button", { name: "Draw the house" }).click();
  await new Panel(code).says("5 vertices, 6 edges");
});

scenario("the extension's page shows its pictures", async (code) => {
  await code.command("View: Show Extensions");
  await code.page.locator(".extension-list-item", { hasText: "GraphBase Tools" }).click();
  await picturesLoad(new Panel(code).frame.locator("img"));
  await code.command("View: Close Primary Side Bar");
});
