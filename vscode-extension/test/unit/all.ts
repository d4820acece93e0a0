/** Runs every unit test. On Windows, neither cmd.exe nor Node 20 expands a pattern of files. */
import fs from "node:fs";
import path from "node:path";

for (const file of fs.readdirSync(__dirname).filter((name) => name.endsWith(".test.ts"))) {
  require(path.join(__dirname, file));
}
