/** The second half of scripts/edit: opens a file or folder with the packaged extension loaded. */
import { execFileSync, spawnSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { CACHE, startCodeServer } from "./code-server";
import { REPOSITORY, VSIX } from "./paths";

/** VS Code may save by itself, so it gets copies. Those of an earlier run keep their changes. */
function copyOfExamples(): string {
  const folder = path.join(CACHE, "examples");
  fs.cpSync(path.join(REPOSITORY, "examples"), folder, { recursive: true, force: false });
  console.error(
    `      The examples are copies, in ${folder}. Delete one to get it back unchanged.`,
  );
  return folder;
}

function chosen(argument: string | undefined): { folder: string; file?: string } {
  if (argument === undefined) {
    const folder = copyOfExamples();
    return { folder, file: path.join(folder, "house.gb") };
  }
  const target = path.resolve(argument);
  return fs.statSync(target).isDirectory()
    ? { folder: target }
    : { folder: path.dirname(target), file: target };
}

async function main(): Promise<void> {
  const { folder, file } = chosen(process.argv[2]);
  if (spawnSync("code", ["--version"]).status === 0) {
    execFileSync("code", ["--install-extension", VSIX, "--force"], { stdio: "inherit" });
    execFileSync("code", ["--new-window", folder, ...(file ? [file] : [])], { stdio: "inherit" });
    return;
  }
  const password = randomBytes(12).toString("base64url");
  const server = await startCodeServer({
    profile: path.join(CACHE, "profile"),
    settings: { "workbench.startupEditor": "none", "git.openRepositoryInParentFolders": "never" },
    password,
  });
  console.log(`VS Code is ready. Open this address in a browser; Ctrl+C here stops it.

  Address:  ${server.address(folder, file)}
  Password: ${password}
`);
  await server.ended;
}

main().catch((error: Error) => {
  console.error(`scripts/edit: ${error.message}`);
  process.exit(1);
});
