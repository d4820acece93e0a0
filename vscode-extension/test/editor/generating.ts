import assert from "node:assert/strict";
import fs from "node:fs";
import { generated, HOUSE } from "./graphs";
import { scenario } from "./session";
import { eventually } from "./waiting";

const THESAURUS = `* File "roget.dat" of two categories
*
*
* (Checksum parameters 2,788833)
1hot:2
2cold:1
* End of file "roget.dat"
`;

scenario("Generate graph shows a mistake while typing, and opens the result", async (code) => {
  await code.open("empty.gb", "");
  await code.command("GraphBase: Generate graph");
  await code.type("pick a generator", "random_graph");
  await code.pick("random_graph");
  await code.type("edit the call", "random_graph(n=4, m=7, seed=1)");
  await code.prompt
    .locator(".quick-input-message")
    .getByText(/At character \d+.*\b6\b/)
    .waitFor();
  await code.answer("edit the call", "random_graph(n=4, m=6, seed=1)");
  await code.editor("random_graph-4-6-1.gb").getByText("random_graph(4,6,").waitFor();
  await code.command("GraphBase: Count spanning trees");
  await code.notification(/\b16 spanning trees/);
});

scenario("an operation takes the open file as its operand", async (code) => {
  await code.open("own.gb", HOUSE);
  await code.command("GraphBase: Apply an operation to this graph");
  await code.type("Apply an operation", "lines");
  await code.pick("lines");
  await code.prompt.filter({ hasText: "edit the call" }).waitFor();
  await code.page.keyboard.press("Enter");
  await code.editor("lines-own").getByText('"roof--east"').waitFor();
});

scenario("missing data files are asked for, and their folder is remembered", async (code) => {
  fs.mkdirSync(code.pathOf("data"));
  fs.writeFileSync(code.pathOf("data/roget.dat"), THESAURUS);
  await code.open("nothing.gb", "");
  for (const first of [true, false]) {
    await code.command("GraphBase: Generate graph");
    await code.type("pick a generator", "roget");
    await code.pick("roget");
    await code.answer("edit the call", `roget(seed=${first ? 1 : 2})`);
    if (first) {
      const message = await code.notification(/roget\.dat is not in/);
      await message.getByRole("button", { name: "Choose the folder" }).click();
      await code.chooseFolder("Choose the folder", "data");
    }
    await code
      .editor(`roget-${first ? 1 : 2}.gb`)
      .getByText('"cold"')
      .waitFor();
  }
});

for (const [answer, size] of [
  ["Keep both", 7],
  ["Overwrite", 8],
] as const) {
  scenario(`a new graph's first save asks about a file in its way: ${answer}`, async (code) => {
    const [name, second] = [`circuit-${size}.gb`, `circuit-${size} (2).gb`];
    await code.open(`before-${size}.gb`, "");
    await code.command("GraphBase: Generate graph");
    await code.type("pick a generator", "circuit");
    await code.pick("circuit");
    await code.answer("edit the call", `circuit(${size})`);
    await code.editor(name).getByText("board(").waitFor();
    fs.writeFileSync(code.pathOf(name), HOUSE);
    await code.command("File: Save");
    const question = code.page.getByRole("dialog").filter({ hasText: `Another ${name}` });
    await question.getByRole("button", { name: answer }).click();
    const content = (file: string) => fs.readFileSync(code.pathOf(file), "utf8");
    await eventually(() => {
      if (answer === "Overwrite") assert.ok(!fs.existsSync(code.pathOf(second)));
      else assert.equal(content(name), HOUSE);
      assert.equal(content(answer === "Overwrite" ? name : second), generated(`circuit(${size})`));
    });
    if (answer === "Keep both") await code.tab(second).waitFor();
  });
}
