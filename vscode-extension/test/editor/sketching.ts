import assert from "node:assert/strict";
import { distance, moved } from "../../webview/geometry";
import { checked, generated, HOUSE } from "./graphs";
import { draw, Panel } from "./panel";
import { scenario } from "./session";
import { eventually } from "./waiting";

scenario("four vertices and five edges take nine gestures and no prompt", async (code) => {
  await code.command("GraphBase: New graph");
  await code.pick("Undirected");
  const panel = new Panel(code);
  await panel.says("Double-click to add a vertex");
  const [north, east, south, west] = [
    { x: 300, y: 90 },
    { x: 450, y: 220 },
    { x: 300, y: 470 },
    { x: 150, y: 220 },
  ] as const;
  for (const position of [north, east, south, west]) await panel.canvas().dblclick({ position });
  await panel.says("4 vertices");
  await panel.drag(north, east);
  await panel.drag(east, south);
  await panel.drag(south, west);
  await panel.drag(west, north);
  await panel.drag(north, south);
  await panel.shows("edge", ["0-1", "0-2", "0-3", "1-2", "2-3"]);
  for (const [vertex, place] of [north, east, south, west].entries())
    assert.ok(distance(await panel.placeOf(`V${vertex}`), place) < 2);
  await code.picture("sketch", undefined, () => panel.rightClick("V1"));
  await code.page.keyboard.press("Escape");

  await code.command("GraphBase: Count spanning trees");
  await code.notification(/\b8 spanning trees/);
  await code.problems(0);
});

scenario(
  "Delete removes what was clicked, and Ctrl+Z brings it back in its place",
  async (code) => {
    const panel = await draw(code, "erased.gb", HOUSE);
    const before = await panel.places();
    const { west, ...others } = before;
    await panel.select("V1");
    await code.page.keyboard.press("Delete");
    await panel.shows("edge", ["door-shed", "east-shed", "roof-east"]);
    assert.deepEqual(await panel.places(), others);
    await code.problems(0);
    await code.page.keyboard.press("Control+z");
    await panel.says("5 vertices, 6 edges");
    assert.deepEqual(await panel.places(), before);

    // The drawing has the keys again.
    await code.page.locator(".editor-group-container.active", { hasText: "Drawing of" }).waitFor();
    await code.page.keyboard.press("Control+y");
    await panel.says("4 vertices, 3 edges");
  },
);

scenario("the context menu renames, sets a length and deletes", async (code) => {
  const panel = await draw(code, "menus.gb", HOUSE);
  await panel.rightClick("V0");
  await panel.choose("Rename");
  await panel.answer("Name", "peak");
  await panel.shows("node", ["door", "east", "peak", "shed", "west"]);
  await panel.rightClick("A4");
  await panel.choose("Set length");
  await panel.answer("Length", "2.5");
  await panel.says("A length is a whole number");
  await panel.answer("Length", "25");
  await panel.shows('edge[length = "25"]', ["west-east"]);
  await panel.drag(await panel.placeOf("V3"), await panel.placeOf("V2"));
  await panel.answer("Length", "6");
  await panel.shows('edge[length = "6"]', ["east-door"]);
  await panel.rightClick("A10");
  await panel.choose("Delete");
  await panel.shows("edge", [
    "east-door",
    "east-shed",
    "peak-east",
    "peak-west",
    "west-door",
    "west-east",
  ]);

  await code.page.keyboard.press("Control+s");
  await code.tab("menus.gb", ":not(.dirty)").waitFor();
  await code.editor("menus.gb").click();
  const saved = await code.saved("menus.gb");
  assert.match(saved, /^V2,A1,25\nV1,A3,25$/m);
  assert.deepEqual(checked(saved), []);
});

scenario("places outlast edits, other files and a reload", async (code) => {
  const panel = await draw(code, "placed.gb", generated("petersen()"));
  const start = await panel.placeOf("V0");
  await panel.drag(start, moved(start, { x: 25, y: 30 }));
  assert.ok(distance(await panel.placeOf("V0"), moved(start, { x: 25, y: 30 })) < 2);
  const dragged = await panel.places();
  const stays = () =>
    eventually(async () => {
      const { extra, ...others } = await panel.places();
      assert.ok(extra);
      for (const [name, place] of Object.entries(dragged))
        assert.ok(distance(place, others[name] ?? extra) < 1e-6);
    });
  await code.command("GraphBase: Add vertex");
  await code.answer("Add a vertex", "extra");
  await stays();

  await code.editor("placed.gb").click();
  await code.saved("placed.gb");
  await code.open("other.gb", HOUSE);
  await panel.says("5 vertices");
  await code.tab("placed.gb").click();
  await stays();
  await code.command("Developer: Reload Window");
  await code.page.waitForEvent("load");
  await stays();
});

scenario("Keep this layout writes x and y, and asks before it overwrites data", async (code) => {
  const panel = await draw(code, "kept.gb", generated("random_graph(6,9,0,0,0,0,0,1,1,1)"));
  await panel.press("Layout");
  await panel.choose("Keep this layout");
  await code.editor("kept.gb").getByText("ZZZIIZZZZZZZZZ").waitFor();
  await code.problems(0);
  await code.editor("kept.gb").click();
  const rows = (await code.saved("kept.gb")).split("\n").slice(3, 9);
  await eventually(async () => {
    const places = Object.values(await panel.places());
    const lowest = Math.max(...places.map(({ y }) => y));
    for (const [vertex, row] of rows.entries())
      assert.ok(
        Math.abs(Number(row.split(",")[3]) - (lowest - (places[vertex]?.y ?? 0))) < 10,
        row,
      );
  });

  await code.open("board.gb", generated("board(3,3,0,0,1,0,0)"));
  await panel.says("9 vertices");
  await panel.press("Layout");
  await panel.choose("Keep this layout");
  await code.page
    .getByRole("dialog")
    .filter({ hasText: "Overwrite the fields x and y?" })
    .getByRole("button", { name: "Cancel" })
    .click();
  await code.tab("board.gb", ":not(.dirty)").waitFor();
});
