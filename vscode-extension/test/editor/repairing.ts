import assert from "node:assert/strict";
import { checked, example } from "./graphs";
import { scenario } from "./session";
import { eventually } from "./waiting";

scenario("the first quick fix for V44 gives back V4", async (code) => {
  const house = example("house.gb");
  await code.open("house.gb", house);
  await code.overtype(22, 3, 0, "4");
  await code.problems(2);
  const title = /Change V44 to V4 \(right foot\)/;
  await code.picture("diagnostics", { width: 860, height: 610 }, () => code.offeredByKeys(title));
  const first = await code.offeredByKeys(/./);
  assert.match(await first.innerText(), title);
  await first.click();
  await code.problems(0);
  assert.equal(await code.saved("house.gb"), house);
});

scenario("the first quick fix at each problem of broken.gb gives house.gb", async (code) => {
  let text = example("broken.gb");
  await code.open("broken.gb", text);
  await code.problems(checked(text).length);
  // The command line, on the saved file, says how many problems the editor must come to show.
  for (let fixes = 0; checked(text).length > 0; fixes++) {
    assert.ok(fixes < 10, "the fixes do not end");
    await eventually(async () => assert.equal(await code.problemCount(), checked(text).length));
    await code.goToFirstProblem();
    await code.lightBulb(/./);
    await code.tab("broken.gb", ".dirty").waitFor();
    text = await code.saved("broken.gb");
  }
  await code.problems(0, 0);
  assert.equal(text.replace(/^>.*\n/gm, ""), example("house.gb"));
});

for (const typed of ["X", "Z", ""]) {
  scenario(`the light bulb brings back a letter of util_types after "${typed}"`, async (code) => {
    const house = example("house.gb");
    await code.open(`letter${typed}.gb`, house);
    await code.page.locator(".codelens-decoration a", { hasText: "5 vertices" }).waitFor();
    await code.overtype(1, 34, 1, typed);
    await code.problems(1);
    await code.goToFirstProblem();
    await code.lightBulb(/Write ZZZIIZZZZZZZZZ as before/);
    await code.problems(0);
    assert.equal(await code.saved(`letter${typed}.gb`), house);
  });
}
