import assert from "node:assert/strict";
import fs from "node:fs";
import { scenario } from "./session";

scenario("an edge list is imported, with a note on what changed, and exported", async (code) => {
  fs.writeFileSync(
    code.pathOf("towns.csv"),
    "from,to,weight\r\nAyr,Bath,2.5\r\nBath,Cork,3\r\nCork,Ayr,4\r\n",
  );
  await code.command("GraphBase: Import graph");
  await code.chooseFile("Import a graph", "towns.csv");
  await code.type("What kind of graph", "");
  await code.pick("Undirected");
  await code.editor("Untitled").getByText('"Cork"').waitFor();
  await code.notification(/round/i);

  await code.command("GraphBase: Export graph");
  await code.answer("Export the graph as", "graph6");
  await code.chooseFile("Export the graph to", "towns.g6");
  await code.notification(/towns\.g6/);
  assert.equal(fs.readFileSync(code.pathOf("towns.g6"), "utf8").trim(), "Bw");
});
