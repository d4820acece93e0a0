/** Real VS Code, served to a browser, from npm alone. Used by scripts/edit and by the tests. */
import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { VSIX } from "./paths";

const VERSION = "4.100.3";
export const CACHE = path.join(
  process.env.XDG_CACHE_HOME || path.join(os.homedir(), ".cache"),
  "graphbase-tools",
);
const HOME = path.join(
  CACHE,
  `code-server-${VERSION}-node${Number.parseInt(process.versions.node, 10)}`,
);

function npm(folder: string, ...args: string[]): void {
  execFileSync("npm", [...args, "--no-audit", "--no-fund", "--loglevel=error"], {
    cwd: folder,
    stdio: ["ignore", "ignore", "pipe"],
    env: {
      ...process.env,
      npm_config_ignore_scripts: String(args[0] === "install"),
      // Node's own headers, so that none are downloaded.
      npm_config_nodedir: path.resolve(fs.realpathSync(process.execPath), "../.."),
    },
  });
}

function step(number: number, what: string): void {
  console.error(`      ${number} of 3: ${what}...`);
}

/** The package's own install script downloads binaries, so its steps are done here instead. */
function install(folder: string): void {
  // This argon2 ships its binaries; the one that code-server asks for needs a compiler.
  const dependencies = { "code-server": VERSION, argon2: "0.44.0" };
  fs.writeFileSync(
    path.join(folder, "package.json"),
    JSON.stringify({ private: true, dependencies }),
  );
  step(1, "Downloading code-server");
  npm(folder, "install");
  const server = path.join(folder, "node_modules", "code-server");
  fs.rmSync(path.join(server, "node_modules", "argon2"), { recursive: true, force: true });
  const vscode = path.join(server, "lib", "vscode");
  step(2, "Downloading VS Code's libraries");
  npm(vscode, "install", "--omit=dev");
  npm(path.join(vscode, "extensions"), "install", "--omit=dev");
  step(3, "Compiling VS Code's logger");
  try {
    npm(vscode, "rebuild", "@vscode/spdlog");
  } catch {
    console.error("VS Code's logger could not be compiled, so its Output panel will stay empty.");
  }
}

/** Installs beside the final folder and then renames, so an interrupted set-up is never used. */
function entryPoint(): string {
  if (!fs.existsSync(HOME)) {
    console.error(
      `      Setting up code-server ${VERSION} in ${CACHE}, which takes a few minutes, once.`,
    );
    fs.mkdirSync(CACHE, { recursive: true });
    const scratch = fs.mkdtempSync(`${HOME}.partial-`);
    try {
      install(scratch);
      if (!fs.existsSync(HOME)) fs.renameSync(scratch, HOME);
    } finally {
      fs.rmSync(scratch, { recursive: true, force: true });
    }
  }
  return path.join(HOME, "node_modules", "code-server", "out", "node", "entry.js");
}

export interface Options {
  /** The folder for this VS Code's settings, state and extensions. */
  profile: string;
  /** Written when the profile is new. */
  settings: Record<string, unknown>;
  /** `null` lets anyone on this machine in. */
  password: string | null;
  vsix?: string;
  /** Replaces variables of this process's environment. */
  environment?: NodeJS.ProcessEnv;
}

export interface CodeServer {
  /** The address that opens a folder, and a file in it. */
  address(folder: string, file?: string): string;
  ended: Promise<void>;
  stop(): Promise<void>;
}

function settingsFile(profile: string): string {
  return path.join(profile, "data", "User", "settings.json");
}

/** Starts VS Code on a free loopback port, with the packaged extension installed. */
export async function startCodeServer({
  profile,
  settings,
  password,
  vsix = VSIX,
  environment,
}: Options): Promise<CodeServer> {
  if (!fs.existsSync(settingsFile(profile))) {
    fs.mkdirSync(path.dirname(settingsFile(profile)), { recursive: true });
    fs.writeFileSync(settingsFile(profile), JSON.stringify(settings, null, 2));
  }
  const config = path.join(profile, "config.yaml");
  const auth = password === null ? { auth: "none" } : { auth: "password", password };
  fs.writeFileSync(config, JSON.stringify(auth), { mode: 0o600 });
  const command = [
    entryPoint(),
    `--config=${config}`,
    `--user-data-dir=${path.join(profile, "data")}`,
    `--extensions-dir=${path.join(profile, "extensions")}`,
  ];
  // code-server lets these variables override its arguments.
  const { PORT, PASSWORD, HASHED_PASSWORD, CODE_SERVER_HOST, VSCODE_IPC_HOOK_CLI, ...inherited } =
    process.env;
  const env = { ...inherited, ...environment, EXTENSIONS_GALLERY: "{}" };
  execFileSync(process.execPath, [...command, "--install-extension", vsix, "--force"], {
    env,
    stdio: "pipe",
  });

  const flags = [
    "--bind-addr=127.0.0.1:0",
    "--disable-telemetry",
    "--disable-update-check",
    "--disable-workspace-trust",
    "--disable-proxy",
  ];
  // In a process group of its own, so that stopping it ends the extension host and Java too.
  const child = spawn(process.execPath, [...command, ...flags], {
    env,
    detached: true,
    stdio: ["ignore", "pipe", "pipe"],
  });
  const ended = new Promise<void>((resolve) => child.on("exit", () => resolve()));
  process.on("exit", () => endGroup(child));
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.on(signal, () => process.exit(128 + os.constants.signals[signal]));
  }
  const origin = await listening(child, path.join(profile, "code-server.log"));
  return {
    address(folder, file) {
      const query = new URLSearchParams({ folder });
      if (file) {
        const uri = `vscode-remote://${new URL(origin).host}${file.split(path.sep).map(encodeURIComponent).join("/")}`;
        query.set("payload", JSON.stringify([["openFile", uri]]));
      }
      return `${origin}/?${query}`;
    },
    ended,
    stop() {
      endGroup(child);
      return ended;
    },
  };
}

function endGroup(child: ChildProcess): void {
  if (child.pid && child.exitCode === null && child.signalCode === null)
    process.kill(-child.pid, "SIGTERM");
}

function listening(child: ChildProcess, logFile: string): Promise<string> {
  const log = fs.createWriteStream(logFile);
  child.stdout?.pipe(log, { end: false });
  child.stderr?.pipe(log, { end: false });
  return new Promise((resolve, reject) => {
    let output = "";
    child.stdout?.on("data", function watch(chunk: Buffer) {
      output += chunk;
      const origin = /listening on (http:\/\/127\.0\.0\.1:\d+)\//.exec(output)?.[1];
      if (origin) {
        child.stdout?.off("data", watch);
        resolve(origin);
      }
    });
    child.on("exit", () => reject(new Error(`code-server did not start: see ${logFile}`)));
  });
}
