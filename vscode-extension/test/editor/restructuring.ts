import assert from "node:assert/strict";
import { example, HOUSE } from "./graphs";
import { Panel } from "./panel";
import { scenario } from "./session";
import { eventually } from "./waiting";

scenario("hover names a vertex and its neighbours, as text", async (code) => {
  await code.open("hover.gb", HOUSE.replace("roof", "<b>*roof*</b>"));
  await code.problems(1);
  await code.goTo(11, 2);
  await code.command("Show or Focus Hover");
  const hover = code.editor().locator(".monaco-hover", { hasText: /<b>\*roof\*<\/b>/ });
  await hover.filter({ hasText: "west" }).filter({ hasText: "east" }).waitFor();
  assert.equal(await hover.locator("b, em").count(), 0);
});

scenario("vertices and edges are added and deleted through prompts", async (code) => {
  await code.open("built.gb", HOUSE);
  await code.command("GraphBase: Draw graph");
  const panel = new Panel(code);
  await panel.says("5 vertices, 6 edges");

  await code.command("GraphBase: Add vertex");
  await code.answer("Add a vertex", "well");
  await panel.says("6 vertices, 6 edges");
  await code.goTo(8, 2);
  await code.command("GraphBase: Add edge");
  await code.type("Add an edge from shed to", "we");
  await code.pick("well");
  await code.answer("Its length", "12");
  await panel.says("6 vertices, 7 edges");
  await code.command("GraphBase: Delete edge");
  await code.type("Delete an edge from shed to", "V3");
  await code.pick("door");
  await panel.says("6 vertices, 6 edges");
  await code.command("GraphBase: Delete vertex");
  await code.type("Delete a vertex", "");
  await code.pick("roof");
  await panel.shows("edge", ["east-shed", "shed-well", "west-door", "west-east"]);
  await code.problems(0);

  await code.page.keyboard.press("Control+z");
  await panel.says("6 vertices, 6 edges");
  await code.goTo(11, 1);
  await code.command("GraphBase: Set length");
  await code.answer("Its length", "99");
  await panel.shows('edge[length = "99"]', ["roof-west"]);
  await panel.shows('edge[length = "12"]', ["shed-well"]);
});

scenario("a setting updates the checksum on save", async (code) => {
  try {
    await code.open("sealed.gb", HOUSE.replace("house", "mouse"));
    await code.problems(1);
    const sent = () => code.log().split("sent the settings").length;
    const before = sent();
    await code.configure({ "graphbase.updateChecksumOnSave": true });
    await eventually(() => assert.ok(sent() > before));
    await code.overtype(23, 1, 0, "note");
    assert.doesNotMatch(await code.saved("sealed.gb"), /Checksum 719003710/);
    await code.problems(0);
  } finally {
    await code.configure({});
  }
});

scenario("Delete edge takes the cursor's edge, and asks among parallel ones", async (code) => {
  await code.open("bridges.gb", example("bridges.gb"));
  await code.goTo(13, 3);
  await code.command("GraphBase: Delete edge");
  await code.tab("bridges.gb", ".dirty").waitFor();
  const once = await code.saved("bridges.gb");
  assert.doesNotMatch(once, /Kraemer/);
  assert.match(once, /Schmiede/);

  await code.goTo(4, 3);
  await code.command("GraphBase: Delete edge");
  await code.type("Delete an edge from Kneiphof to", "Vor");
  await code.pick("Vorstadt");
  await code.pick("length 1, Gruene");
  await code.tab("bridges.gb", ".dirty").waitFor();
  const twice = await code.saved("bridges.gb");
  assert.doesNotMatch(twice, /Gruene/);
  assert.match(twice, /Koettel/);
});
