import assert from "node:assert/strict";
import fs from "node:fs";
import { figure, generated, HOUSE } from "./graphs";
import { draw } from "./panel";
import { scenario } from "./session";
import { eventually } from "./waiting";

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

scenario("the drawing shows a minimum tree, random ones, and each edge's share", async (code) => {
  const panel = await draw(code, "shares.gb", HOUSE);
  await panel.press("Spanning trees");
  await panel.set("Which trees", "A minimum tree");
  await panel.says("length 14");
  const shortest = await panel.drawn(".tree");
  assert.deepEqual(
    [shortest.length, shortest.filter((edge) => edge.startsWith("roof")).length],
    [4, 2],
  );
  await panel.set("Which trees", "A random tree");
  await panel.says("seed 1");
  await panel.press("Next");
  await panel.says("seed 2");
  assert.equal((await panel.drawn(".tree")).length, 4);
  await panel.set("Which trees", "Share of the trees");
  await eventually(async () =>
    assert.deepEqual(await panel.styles("edge", "label"), [
      "64%",
      "64%",
      "55%",
      "73%",
      "73%",
      "73%",
    ]),
  );
});

scenario("a file with an error is not shown as the graph before it", async (code) => {
  const panel = await draw(code, "good.gb", HOUSE);
  await code.editor("good.gb").click();
  await code.open("bad.gb", HOUSE.replace("V1,0,3", "V9,0,3"));
  await panel.says("Line 10 has an error");
  await panel.shows("node", []);
  assert.doesNotMatch(await panel.frame.locator("body").innerText(), /house|vertices,/);
});

scenario("labels, colours, sizes and tooltips show the data", async (code) => {
  const panel = await draw(code, "data.gb", HOUSE);
  await panel.canvas().hover({ position: await panel.placeOf("V1") });
  await panel.frame
    .getByRole("tooltip")
    .filter({ hasText: /west.*degree3.*x0.*y4/ })
    .waitFor();
  await panel.press("Show");
  await panel.set("Colour", "y");
  await panel.set("Size", "degree");
  await panel.set("Label", "degree");
  await panel.shows("node", ["2", "2", "2", "3", "3"]);
  const [roof, west, east] = await panel.styles("node", "background-color");
  assert.ok(west === east && west !== roof);
  const [small = 0, large = 0] = (await panel.styles("node", "width")).map(Number.parseFloat);
  assert.ok(large > 2 * small);
  await code.picture("data");
});

scenario("the drawing exports the figures of the command line, and an image", async (code) => {
  const panel = await draw(code, "figure.gb", generated("petersen()"));
  const exported = async (format: string, name: string) => {
    await panel.press("Export");
    await panel.choose(format);
    await code.chooseFile("Export the drawing", name);
    await code.notification(new RegExp(`Wrote ${name}`));
    await code.command("Notifications: Clear All Notifications");
    return fs.readFileSync(code.pathOf(name));
  };
  assert.equal(String(await exported("SVG", "a.svg")), figure(code.pathOf("figure.gb"), "svg"));
  assert.equal(String(await exported("TikZ", "a.tex")), figure(code.pathOf("figure.gb"), "tex"));
  const image = await exported("PNG", "a.png");
  const [width, corner] = await panel.canvas().evaluate(
    async (_, bytes) => {
      const bitmap = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const pen = new OffscreenCanvas(1, 1).getContext("2d");
      pen?.drawImage(bitmap, 0, 0);
      return [bitmap.width, String(pen?.getImageData(0, 0, 1, 1).data)] as const;
    },
    [...image],
  );
  assert.ok(width > 1000);
  assert.equal(corner, "255,255,255,255");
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

scenario("the drawing follows the theme", async (code) => {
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
});

scenario("a large graph is shown whole, and a double click opens a neighbourhood", async (code) => {
  const panel = await draw(code, "wide.gb", generated("board(61,61,0,0,1,0,0)"));
  await panel.says("3,721 vertices, 7,320 edges");
  await code.picture("overview");
  await panel.canvas().dblclick();
  await panel.says("85 of 3,721 vertices");
  await panel.shows(".focus", ["30.30"]);
  await panel.shows("edge.near", ["29.30-30.30", "30.29-30.30", "30.30-30.31", "30.30-31.30"]);
  await code.picture("neighbourhood");

  await panel.press("Find");
  await code.type("Find a vertex", "7.50");
  await code.pick("7.50");
  await panel.shows(".focus", ["7.50"]);
  await panel.press("Overview");
  await panel.shows("node", []);
  await panel.says(/V477: 7\.50/);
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
