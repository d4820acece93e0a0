import assert from "node:assert/strict";
import fs from "node:fs";
import { generated, HOUSE } from "./graphs";
import { Panel } from "./panel";
import { scenario } from "./session";
import { eventually } from "./waiting";
import type { Workbench } from "./workbench";

async function draw(code: Workbench, name: string, text: string): Promise<Panel> {
  await code.open(name, text);
  await code.page.getByRole("button", { name: "Draw graph" }).click();
  const panel = new Panel(code);
  await panel.says(/\d vertices/);
  return panel;
}

scenario(
  "the drawing follows the cursor and the text, and a click selects a record",
  async (code) => {
    const panel = await draw(code, "drawn.gb", HOUSE);
    await panel.shows("node", ["door", "east", "roof", "shed", "west"]);
    const [door, shed, roof] = [
      await panel.placeOf("V3"),
      await panel.placeOf("V4"),
      await panel.placeOf("V0"),
    ];
    assert.ok(door.y === shed.y && roof.y < door.y && door.x < roof.x && roof.x < shed.x);

    await code.goTo(5, 2);
    await panel.shows(".focus", ["west"]);
    await code.goTo(19, 1);
    await panel.shows(".focus", ["east-shed"]);

    await code.overtype(10, 1, 2, "V9");
    await panel.says("Line 10 has an error");
    await code.overtype(10, 1, 2, "V1");
    await code.overtype(4, 2, 4, "peak");
    await panel.shows("node", ["door", "east", "peak", "shed", "west"]);
    await panel.frame.getByText("has an error").waitFor({ state: "hidden" });

    await panel.select("V3");
    await panel.says("V3: door");
    await panel.shows(".focus", ["door"]);
    await panel.select("A4");
    await panel.shows(".focus", ["west-east"]);
    await code.page.locator(".tab", { hasText: /^drawn\.gb/ }).click();
    await code.status(/Ln 14, .*7 selected/).waitFor();
  },
);

scenario("the drawing steps through every spanning tree, one edge at a time", async (code) => {
  const panel = await draw(code, "trees.gb", HOUSE);
  await panel.press("Spanning trees");
  await panel.says("Tree 1 of 11");
  const trees = [await panel.drawn(".tree")];
  for (let number = 2; number <= 11; number++) {
    await panel.press("Next");
    await panel.says(`Tree ${number} of 11`);
    const [before = [], after] = [trees.at(-1), await panel.drawn(".tree, .enters")];
    assert.deepEqual(
      await panel.drawn(".leaves"),
      before.filter((edge) => !after.includes(edge)),
    );
    assert.deepEqual(
      await panel.drawn(".enters"),
      after.filter((edge) => !before.includes(edge)),
    );
    assert.equal(new Set(after.flatMap((edge) => edge.split("-"))).size, 5);
    trees.push(after);
  }
  assert.equal(new Set(trees.map(String)).size, 11);
  await panel.press("Previous");
  await panel.shows(".tree, .enters", trees[9] ?? []);
  await panel.press("Play");
  await panel.says("Tree 11 of 11");
});

scenario("the drawing follows the active file, and starts its trees afresh", async (code) => {
  const panel = await draw(code, "first.gb", HOUSE);
  await panel.press("Spanning trees");
  await panel.says("Tree 1 of 11");
  await code.editor("first.gb").click();
  await code.open("grid.gb", generated("board(5,5,0,0,1,0,0)"));
  await panel.says("Tree 1 of 557,568,000");
  for (let i = 0; i < 3; i++) await panel.press("Next");
  await panel.says(/Tree 4 of .* leaves, .* enters/);
  await code.picture("trees");
});

scenario("the drawing follows the theme, and exports an image", async (code) => {
  const panel = await draw(code, "theme.gb", generated("board(6,6,0,0,5,0,0)"));
  assert.ok((await panel.lightness()) < 128);
  try {
    await code.configure({ "workbench.colorTheme": "Default Dark Modern" });
    await eventually(async () => assert.ok((await panel.lightness()) > 128));
    await code.goTo(18, 2);
    await panel.shows(".focus", ["2.2"]);
    await code.picture("drawing");
  } finally {
    await code.configure({});
  }
  await panel.press("Export");
  await code.chooseFile("Export the drawing", "knight.png");
  await code.notification(/Wrote knight\.png/);
  const image = fs.readFileSync(code.pathOf("knight.png"));
  assert.equal(image.toString("latin1", 1, 4), "PNG");
  assert.ok(image.readUInt32BE(16) > 1000);
});

scenario("a large graph shows the neighbourhood of the cursor", async (code) => {
  const panel = await draw(code, "wide.gb", generated("board(60,60,0,0,1,0,0)"));
  await panel.says("near the cursor, of 3,600 vertices");
  await code.goTo(4 + 30 * 60 + 30, 2);
  await panel.shows(".focus", ["30.30"]);
  await panel.shows("edge.near", ["29.30-30.30", "30.29-30.30", "30.30-30.31", "30.30-31.30"]);
  await code.picture("neighbourhood");
});

scenario("a vertex named like HTML stays text, and the page may load nothing", async (code) => {
  const name = "<img src=x><b>[a](b)</b>";
  const panel = await draw(code, "markup.gb", HOUSE.replace("roof", name).replace("house", name));
  await code.goTo(4, 2);
  await panel.says(`V0: ${name}`);
  await panel.shows(".focus", [name]);
  assert.equal(await panel.frame.locator("img, b, a").count(), 0);
  const refusal = await panel.canvas().evaluate(
    () =>
      new Promise((resolve) => {
        document.addEventListener("securitypolicyviolation", (event) =>
          resolve(event.effectiveDirective),
        );
        fetch("data:,").then(() => resolve("loaded"), console.log);
      }),
  );
  assert.equal(refusal, "connect-src");

  await code.command("GraphBase: Restore graph");
  const message = await code.notification(/<img src=x>/);
  assert.equal(
    await message.locator(".notification-list-item-message").locator("img, b, a").count(),
    0,
  );
});
