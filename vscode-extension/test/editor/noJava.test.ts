import assert from "node:assert/strict";
import { test } from "node:test";
import { VSIX_WITH_RUNTIME } from "../../tools/paths";
import { HOUSE } from "./graphs";
import { eventually } from "./waiting";
import { Workbench } from "./workbench";

test("the package for this platform works with no Java on the path", async (context) => {
  // VSCODE_CLI keeps VS Code from taking PATH from a login shell.
  const code = await Workbench.start({
    vsix: VSIX_WITH_RUNTIME,
    environment: { PATH: "/nowhere", JAVA_HOME: "", VSCODE_CLI: "1" },
  });
  context.after(() => code.stop());
  await code.open("house.gb", HOUSE.replace("house", "mouse"));
  await code.problems(1);
  await code.command("GraphBase: Count spanning trees");
  await code.notification(/\b11 spanning trees/);
  await eventually(() => assert.match(code.log(), /Starting \S*\/runtime\/bin\/java /));
});
