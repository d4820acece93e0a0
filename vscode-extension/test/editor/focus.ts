import assert from "node:assert/strict";
import { HOUSE } from "./graphs";
import { Panel } from "./panel";
import { scenario } from "./session";
import type { Workbench } from "./workbench";

/** Opens two files side by side, and then covers the second with a comparison. */
async function compare(code: Workbench, command: () => Promise<void>): Promise<void> {
  await code.open("bystander.gb", HOUSE);
  await code.command("View: New Editor Group to the Right");
  await command();
  await code.page.locator(".monaco-diff-editor .editor.modified .view-line").first().waitFor();
}

function side(code: Workbench, which: "original" | "modified") {
  return code.page.locator(`.monaco-diff-editor .editor.${which} .view-lines`).first();
}

scenario("in a comparison, a command changes the file that has the focus", async (code) => {
  await compare(code, async () => {
    await code.open("compared.gb", HOUSE);
    await code.command("File: Compare Active File with Saved");
  });
  await side(code, "modified").click();
  await code.command("GraphBase: Add vertex");
  await code.answer("Add a vertex", "well");
  await side(code, "modified").getByText('"well"').waitFor();
  await code.tab("bystander.gb", ":not(.dirty)").waitFor();
  assert.doesNotMatch(await code.editor("bystander.gb").innerText(), /well/);

  await side(code, "original").click();
  await code.command("GraphBase: Re-save graph");
  await code.notification(/This version of compared\.gb is read-only/);
});

scenario("a command does not reach for a file that lacks the focus", async (code) => {
  await compare(code, async () => {
    await code.open("notes.txt", "not a graph");
    await code.command("File: Compare Active File with Saved");
  });
  await code.command("GraphBase: Count spanning trees");
  await code.notification(/Click in a \.gb file first/);
});

scenario("a drawing that has the focus stands for its file", async (code) => {
  await code.open("drawn.gb", HOUSE);
  await code.command("GraphBase: Draw graph");
  const panel = new Panel(code);
  await panel.says("5 vertices");
  await code.page.locator(".tab", { hasText: "Drawing of drawn.gb" }).click();
  await code.command("GraphBase: Add vertex");
  await code.answer("Add a vertex", "well");
  await panel.says("6 vertices");
});

scenario("Delete vertex offers the vertex at the cursor first", async (code) => {
  await code.open("cursor.gb", HOUSE);
  await code.goTo(8, 2);
  await code.command("GraphBase: Delete vertex");
  await code.prompt.locator(".monaco-list-row.focused", { hasText: "shed" }).waitFor();
  await code.page.keyboard.press("Enter");
  await code.tab("cursor.gb", ".dirty").waitFor();
  const saved = await code.saved("cursor.gb");
  assert.doesNotMatch(saved, /shed/);
  assert.match(saved, /roof/);
});
