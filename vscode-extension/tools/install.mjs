// Installs the locked npm packages, unless they are already there. Plain JavaScript, since it runs
// before the TypeScript loader is installed.
import { execSync } from "node:child_process";
import fs from "node:fs";

const lock = new URL("../package-lock.json", import.meta.url);
const installed = new URL("../node_modules/.installed-lock.json", import.meta.url);

if (!fs.existsSync(installed) || !fs.readFileSync(installed).equals(fs.readFileSync(lock))) {
  const cwd = new URL("..", import.meta.url);
  execSync("npm ci --no-audit --no-fund --loglevel=error", { cwd, stdio: "inherit" });
  fs.copyFileSync(lock, installed);
}
