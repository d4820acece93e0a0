import assert from "node:assert/strict";
import { HOUSE } from "./graphs";
import { Panel } from "./panel";
import { scenario } from "./session";
import { squigglesIn } from "./squiggles";
import { ATTEMPT_MS, eventually } from "./waiting";
import type { Workbench } from "./workbench";

const CHECKSUM = /Checksum (\d+)/.exec(HOUSE)?.[1];

function squigglesAre(code: Workbench, ...texts: (string | undefined)[]): Promise<void> {
  return eventually(async () => assert.deepEqual(await squigglesIn(code.editor()), texts));
}

scenario("mistype a reference, mend it and the checksum, and count the trees", async (code) => {
  await code.open("house.gb", HOUSE);
  await code.overtype(14, 1, 2, "V9");
  await squigglesAre(code, "V9", CHECKSUM);
  await code.goTo(1, 1);
  await code.command("Go to Next Problem (Error, Warning, Info)");
  await code.page.locator(".marker-widget", { hasText: "V9 does not exist" }).waitFor();
  await code.page.keyboard.press("Escape");

  await code.overtype(14, 1, 2, "V2");
  await code.overtype(4, 2, 4, "attic");
  await squigglesAre(code, CHECKSUM);
  await code.goTo(22, 13);
  await code.quickFix(/right checksum|checksum \d/i);
  await squigglesAre(code);
  const saved = await code.saved("house.gb");
  assert.match(saved, /"attic"/);
  assert.doesNotMatch(saved, new RegExp(`Checksum (${CHECKSUM}|-1)`));

  await code.command("GraphBase: Count spanning trees");
  await code.notification(/\b11 spanning trees/);
});

scenario("each of several faults gets its own squiggle", async (code) => {
  await code.open(
    "faults.gb",
    HOUSE.replace("ZZZIIZZZZZZZZZ", "ZZZIIZZZZZZZZQ")
      .replace("V4,A5", "V7,A5")
      .replace("V3,A9", "V3,A44"),
  );
  await squigglesAre(code, "ZZZIIZZZZZZZZQ", "V7", "A44", CHECKSUM);
});

scenario("an error's code links to its explanation", async (code) => {
  await code.open("link.gb", HOUSE.replace("V4,A5", "V7,A5"));
  await code.problems(2);
  await code.command("Go to Next Problem (Error, Warning, Info)");
  const heading = new Panel(code).frame.getByRole("heading", { name: /vertex-range/ });
  const preview = code.page.locator(".tab", { hasText: "Preview" });
  // VS Code's preview sometimes scrolls to the wrong place as it opens, so this tries afresh.
  await eventually(async () => {
    if (await preview.isVisible()) await preview.click({ button: "middle" });
    await preview.waitFor({ state: "detached" });
    await code.page.locator(".marker-widget .code-link").click();
    await eventually(async () => {
      const top = await heading.evaluate((element) => element.getBoundingClientRect().top);
      assert.ok(Math.abs(top) < 100, `the heading is ${top} pixels from the top`);
    }, ATTEMPT_MS);
  });
});

scenario("Restore graph describes the unsaved text", async (code) => {
  await code.open("restore.gb", HOUSE);
  await code.overtype(2, 2, 5, "cabin");
  await code.command("GraphBase: Restore graph");
  await code.notification(/Restored "cabin"/);
  await new Panel(code).says(/cabin.*5 vertices, 6 edges/);
});

scenario("Re-save graph lays the file out afresh, with LF", async (code) => {
  await code.open("resave.gb", HOUSE.replace('"roof",', '"roof",\n').replaceAll("\n", "\r\n"));
  await code.command("GraphBase: Re-save graph");
  await code.notification(/saved/i);
  assert.equal(await code.saved("resave.gb"), HOUSE);
});

scenario("a file over 50 MB is explained, and counted from disk", async (code) => {
  await code.open("large.gb", HOUSE + `${"x".repeat(999)}\n`.repeat(53_000));
  await code.notification(/large\.gb gets no live errors/);
  await code.command("GraphBase: Count spanning trees");
  await code.notification(/\b11 spanning trees/);
});
