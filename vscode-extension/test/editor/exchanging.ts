import assert from "node:assert/strict";
import fs from "node:fs";
import manifest from "../../package.json";
import { HOUSE } from "./graphs";
import { scenario } from "./session";

scenario("an edge list is imported, with a note on what changed, and exported", async (code) => {
  fs.writeFileSync(
    code.pathOf("towns.csv"),
    "from,to,weight\r\nAyr,Bath,2.5\r\nBath,Cork,3\r\nCork,Ayr,4\r\n",
  );
  await code.command("GraphBase: Import graph");
  await code.chooseFile("Import a graph", "towns.csv");

  await code.editor("towns.gb").getByText('"Cork"').waitFor();
  await code.notification(/Read an edge list: 3 vertices, 3 undirected edges/);

  await code.command("GraphBase: Export graph");
  await code.answer("Export the graph as", "graph6");
  await code.chooseFile("Export the graph to", "towns.g6");
  await code.notification(/towns\.g6/);
  assert.equal(fs.readFileSync(code.pathOf("towns.g6"), "utf8").trim(), "Bw");
});

scenario("a right-click imports, every note can be read, and a guess overruled", async (code) => {
  fs.writeFileSync(code.pathOf("roads.gb"), "taken");
  await code.open("roads.csv", "from,to,weight\nAyr,Bath,2.5\nBath,Cork,NA\n");
  await code.command("File: Reveal Active File in Explorer View");
  await code.page.locator(".explorer-item", { hasText: "roads.csv" }).click({ button: "right" });
  await code.menuItem("Import graph");
  await code.editor("roads%20%282%29.gb").getByText('"Bath"').waitFor();
  const toast = await code.notification(/roads\.csv: Read an edge list: 3 vertices, 2 undirected/);
  await toast.getByRole("button", { name: /Show all \d notes/ }).click();
  const dialog = code.page.locator(".monaco-dialog-box");
  await dialog.filter({ hasText: /round/i }).filter({ hasText: "import it as directed" }).waitFor();
  await dialog.getByRole("button", { name: "Read it differently" }).click();
  await code.pick("As directed");
  await code.notification(/3 vertices, 2 directed arcs/);
  await code.command("View: Close Primary Side Bar");
});

scenario(
  "the right-click offers Import on a file of each of the server's formats",
  async (code) => {
    await code.open("formats.gb", HOUSE);
    await code.command("GraphBase: Export graph");
    const rows = code.prompt
      .filter({ hasText: "Export the graph as" })
      .locator(".label-description");
    await rows.getByText(".graphml").waitFor();
    const extensions = (await rows.allInnerTexts()).join(" ").match(/\.\w+/g) ?? [];
    const { menus } = manifest.contributes;
    for (const menu of [menus["explorer/context"], menus["editor/context"]]) {
      const condition = menu.at(-1)?.when ?? "";
      const pattern = new RegExp(condition.replace(/^resourceFilename =~ \/(.*)\/i$/, "$1"));
      assert.deepEqual(
        extensions.filter((extension) => !pattern.test(`graph${extension}`)),
        [],
      );
    }
  },
);
