/** Checks the GitHub Actions workflows with actionlint, which npm has as WebAssembly. */
import fs from "node:fs";
import path from "node:path";
import { createLinter } from "actionlint";
import { REPOSITORY } from "./paths";

const WORKFLOWS = path.join(REPOSITORY, ".github", "workflows");

async function main(): Promise<void> {
  for (const name of fs.readdirSync(WORKFLOWS)) {
    const lint = await createLinter();
    const problems = lint(fs.readFileSync(path.join(WORKFLOWS, name), "utf8"), name);
    for (const { line, column, message } of problems) {
      console.error(`${name}:${line}:${column}: ${message}`);
      process.exitCode = 1;
    }
    console.log(`actionlint found ${problems.length} problems in ${name}.`);
  }
}

void main();
