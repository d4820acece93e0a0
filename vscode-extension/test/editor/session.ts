import path from "node:path";
import { after, before, test } from "node:test";
import { TARGET } from "../../tools/paths";
import { Workbench } from "./workbench";

/** One VS Code serves all the tests, because it takes longer to start than most do to run. */
let workbench: Workbench;

before(async () => {
  workbench = await Workbench.start();
});
after(() => workbench?.stop());

/** A test in real VS Code. If it fails, it leaves a picture of the window in target/failures. */
export function scenario(name: string, body: (code: Workbench) => Promise<void>): void {
  test(name, async () => {
    try {
      await body(workbench);
    } catch (error) {
      await workbench.page.screenshot({
        path: path.join(TARGET, "failures", `${name.replace(/\W+/g, "-")}.png`),
      });
      throw error;
    } finally {
      await workbench.reset();
    }
  });
}
