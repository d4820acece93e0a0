import assert from "node:assert/strict";
import fs from "node:fs";
import { generated, HOUSE } from "./graphs";
import { scenario } from "./session";
import { eventually } from "./waiting";
import type { Workbench } from "./workbench";

const BROKEN = HOUSE.replace("V4,A5", "V7,A5");

/** Runs `body` with some settings, and waits until the server is back without them. */
async function withSettings(
  code: Workbench,
  settings: Record<string, unknown>,
  body: () => Promise<void>,
): Promise<void> {
  await code.open("settings.gb", BROKEN);
  await code.problems(2);
  try {
    await code.configure(settings);
    await body();
  } finally {
    await code.configure({});
  }
  await code.problems(2);
}

function starts(code: Workbench): number {
  return code.log().match(/Starting .* lsp/g)?.length ?? 0;
}

scenario("without Java it says what to install, and recovers once it has one", (code) =>
  withSettings(code, { "graphbase.java.home": code.pathOf("no java") }, async () => {
    await code.notification(/needs Java 17 or later.*has no Java\. Install/);
    await code.problems(0);
    await code.status("GraphBase: stopped").waitFor();
  }),
);

scenario("a JVM that refuses to start gives one plain message", (code) =>
  withSettings(code, { "graphbase.java.options": ["-XX:+NoSuchOption"] }, async () => {
    const message = await code.notification(/server did not start/);
    assert.equal(await code.page.locator(".notification-list-item").count(), 1);
    await message.getByRole("button", { name: "Show the log" }).click();
    await code.page.locator(".output-view", { hasText: /Unrecognized\sVM\soption/ }).waitFor();
    await code.command("View: Toggle Panel Visibility");
  }),
);

scenario("another collector and a JVM warning do no harm, and memory is one click away", (code) =>
  withSettings(
    code,
    { "graphbase.java.options": ["-XX:+UseG1GC", "-XX:+UseLargePages", "-Xmx48m"] },
    async () => {
      await eventually(() => assert.match(code.log(), /Starting .*-Xmx48m/));
      fs.writeFileSync(code.pathOf("huge.dimacs"), "p edge 9000000 0\n");
      await code.command("GraphBase: Import graph");
      await code.chooseFile("Import a graph", "huge.dimacs");
      const message = await code.notification(/Java may use \d+ MB\./);
      assert.doesNotMatch(await message.innerText(), /Xmx|JAVA_OPTS/);
      await message.getByRole("button", { name: /Allow \d GB/ }).click();
      await eventually(() => assert.match(code.log(), /Starting .*UseLargePages -Xmx\dg/));
    },
  ),
);

scenario("the status item shows work, and restarts the server", async (code) => {
  await code.open("working.gb", generated("random_graph(n=6000, m=50000, seed=2)"));
  await code.command("GraphBase: Count spanning trees");
  await code.status("GraphBase: working").waitFor();
  const progress = await code.notification(/Counting spanning trees/);
  await progress.getByRole("button", { name: "Cancel" }).click();

  await code.open("restarted.gb", BROKEN);
  await code.problems(2);
  const before = starts(code);
  await code.status("GraphBase: ready").click();
  await code.pick("Restart the server");
  await eventually(() => assert.equal(starts(code), before + 1));
  await code.overtype(14, 1, 2, "V9");
  await code.problems(3);
});
