import { scenario } from "./session";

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
