import assert from "node:assert/strict";
import { generated, ONE_WAY } from "./graphs";
import { scenario } from "./session";
import { eventually } from "./waiting";

scenario("a long count is shortened, and copied whole", async (code) => {
  await code.open("complete.gb", generated("complete(43)"));
  await code.page.locator(".codelens-decoration a", { hasText: "Count spanning trees" }).click();
  const message = await code.notification(/\d+\.\.\.\d+ spanning trees \(67 digits\)/);
  await message.getByRole("button", { name: "Copy the number" }).click();
  await eventually(async () =>
    assert.equal(
      await code.page.evaluate(() => navigator.clipboard.readText()),
      String(43n ** 41n),
    ),
  );
});

scenario("a directed graph takes its root from the cursor, or from a prompt", async (code) => {
  await code.open("directed.gb", ONE_WAY);
  await code.command("GraphBase: Count spanning trees");
  await code.type("pick the root", "b");
  await code.pick("b");
  await code.notification(/\b0 spanning trees from .*b/);
  await code.goTo(4, 2);
  await code.command("GraphBase: Count spanning trees");
  await code.notification(/\b2 spanning trees from .*a/);
});

scenario("a long count shows progress, lets typing go on, and can be cancelled", async (code) => {
  await code.open("slow.gb", generated("random_graph(n=6000, m=50000, seed=2)"));
  await code.command("GraphBase: Count spanning trees");
  const progress = await code.notification(/Counting spanning trees/);
  await code.overtype(2, 2, 1, "R");
  await code.problems(1);
  await progress.getByRole("button", { name: "Cancel" }).click();
  await progress.waitFor({ state: "hidden" });
  await code.command("GraphBase: Re-save graph");
  await code.notification(/Re-saved/);
  // On a busy machine the re-save shows its own progress, which VS Code keeps up for a moment.
  const notifications = code.page.locator(".notification-list-item");
  await notifications.filter({ hasText: "Re-saving the graph" }).waitFor({ state: "hidden" });
  assert.equal(await notifications.count(), 1);
});

scenario("a minimum tree is told, and opens as a graph", async (code) => {
  await code.open("lengths.gb", generated("board(4,4,0,0,1,0,0)"));
  await code.command("GraphBase: Weigh, estimate or choose spanning trees");
  await code.pick("Minimum tree");
  const message = await code.notification(/has 15 edges and the length 15/);
  await message.getByRole("button", { name: "Open the tree" }).click();
  await code.page.locator(".view-line", { hasText: "minimum tree of board" }).waitFor();
});
