import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { REPOSITORY } from "../../tools/paths";
import { example } from "./graphs";
import { Panel } from "./panel";
import { scenario } from "./session";

const COLLECTOR = fs.readFileSync(
  path.join(REPOSITORY, "examples", "garbage-collector.ambit"),
  "utf8",
);

/** The paper's trace of part E, less the one `E3 F, E4 S` that it has too many. */
const PART_E =
  "E1 S, E2 F, E1 S, E2 S, E2 F, E1 F, E3 S, E1 S, E2 F, E1 F, E3 F, E4 S, E3 F, E4 S, E3 F, E4 S, E3 F, E4 F";

function lineOf(rule: string): number {
  return COLLECTOR.split("\n").findIndex((line) => line.startsWith(`rule ${rule}`)) + 1;
}

scenario("the rule at the cursor is drawn, and part E is stepped through", async (code) => {
  await code.open("collector.ambit", COLLECTOR);
  await code.command("AMBIT/G: Draw and step through the rules");
  const panel = new Panel(code);
  const [rule, data] = [panel.canvas("Drawing of the rule"), panel.canvas("Drawing of the data")];
  await panel.says("Next is C.");

  await code.goTo(lineOf("D2") + 1, 3);
  await panel.shows("edge.find", ["S-?here"], rule);
  await panel.shows("edge.set", ["?here-NA"], rule);
  await panel.shows("node.quadrant", ["S"], rule);

  for (let step = 1; step <= 14; step++) await panel.press("Step");
  await panel.says("Step 14: D3 failed. Next is E1.");
  for (const [i, attempt] of PART_E.split(", ").entries()) {
    const [name, outcome] = attempt.split(" ");
    await panel.press("Step");
    await panel.says(`Step ${15 + i}: ${name} ${outcome === "S" ? "succeeded" : "failed"}.`);
    await panel.says(`Rule ${name}`);
    if (outcome === "F") await panel.shows(".changed", [], data);
    if (i === 2) {
      await panel.shows(".changed", ["5-A", "5-RS", "6-TOP", "P-5", "P-6"], data);
      await code.picture("ambit");
    }
  }
  await panel.shows('edge[name = "right"]', ["1-NA", "2-A", "3-NA", "4-A", "5-A", "6-A"], data);

  await panel.press("Back");
  await panel.says("Step 31: E3 failed. Next is E4.");
  await panel.press("Reset");
  await panel.says("Next is C.");
  await panel.shows('edge[name != "down"]', [], data);
});

scenario("Run collects the garbage, and an error in the program is shown", async (code) => {
  await code.open("run.ambit", COLLECTOR);
  await code.goTo(lineOf("C"), 1);
  await code.page.locator(".codelens-decoration a", { hasText: "Run" }).first().click();
  const panel = new Panel(code);
  await panel.says("Finished.");
  const leftSons = await panel.drawn(
    'edge[name = "left_son"]',
    panel.canvas("Drawing of the data"),
  );
  assert.deepEqual(
    leftSons.filter((link) => /^(TOP|1|3)-/.test(link)),
    ["1-BOT", "3-1", "TOP-3"],
  );

  await panel.press("Save");
  await code.chooseFile("Save the data graph", "heap.gb");
  await code.notification(/heap\.gb/);
  assert.match(fs.readFileSync(code.pathOf("heap.gb"), "utf8"), /util_types SZZZZZSZZZZZZZ/);

  await code.editor("run.ambit").click();
  await code.overtype(lineOf("C") + 1, 3, 1, "Nowhere");
  await panel.frame.locator(".problem", { hasText: "Nowhere" }).waitFor();
});

scenario(
  "a depth-first search is stepped through on the house, beside its drawing",
  async (code) => {
    await code.open("house.gb", example("house.gb"));
    await code.open("search.ambit", example("depth-first-tree.ambit"));
    await code.command("AMBIT/G: Draw and step through the rules");
    const panel = new Panel(code, 0);
    const [rule, data] = [panel.canvas("Drawing of the rule"), panel.canvas("Drawing of the data")];
    await panel.says("Press Data… to choose one");
    await panel.press("Data…");
    await code.pick("house.gb");
    await panel.says("Next is Start.");
    const drawing = new Panel(code, 1);
    await drawing.canvas().waitFor();

    for (let step = 1; step <= 2; step++) await panel.press("Step");
    await panel.says("The link parent of vertex:roof is undefined.");
    await panel.shows("edge.failed", ["?v-?any"], rule);
    await panel.shows(".tag", ["roof"], rule);

    for (let step = 3; step <= 6; step++) await panel.press("Step");
    await panel.says("Step 6: Descend succeeded.");
    await panel.says("?w = right eave");
    await panel.shows('edge.changed[name = "parent"]', ["right eave-roof"], data);
    await drawing.shows("node.matched", ["right eave", "roof"]);
    await code.picture("ambit-graph", { width: 1600, height: 800 });

    await panel.press("Run");
    await panel.says("Finished.");
    assert.equal((await panel.drawn("node.loose", data)).length, 4);
    await panel.press("Save");
    await code.chooseFile("Save the data graph", "tree.gb");
    await code.notification(/tree\.gb/);
    assert.match(fs.readFileSync(code.pathOf("tree.gb"), "utf8"), /^"house",5,8$/m);
  },
);

scenario("a mistyped rule is mended, and then renamed", async (code) => {
  await code.open("slip.ambit", "rule Again\n  success Agian\n");
  await code.problems(1);
  await code.goTo(2, 13);
  await code.quickFix(/Change to Again/);
  await code.problems(0);
  await code.page.keyboard.press("F2");
  const box = code.page.locator(".rename-box input");
  await box.fill("Once more");
  await box.press("Enter");
  await code.editor("slip.ambit").getByText("Once more").first().waitFor();
  assert.equal(await code.saved("slip.ambit"), 'rule "Once more"\n  success "Once more"\n');
});
