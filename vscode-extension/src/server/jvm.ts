/** Starts the JVM as bin/graphbase does, by the rules in the jvm.conf that lies beside the jars. */
import { execFile } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

/** The JVM reads options from these by itself. */
const OPTION_VARIABLES = ["JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"];

function readSettings(file: string): (name: string) => string[] {
  const text = fs.readFileSync(file, "utf8");
  return (name) => {
    const words = new RegExp(`^${name}='(.*)'$`, "m").exec(text)?.[1];
    if (words === undefined) throw new Error(`${file} does not set ${name}.`);
    return words.split(" ");
  };
}

/** What `locale charmap` prints, complaints included. Windows has no such locales. */
function charmap(env: NodeJS.ProcessEnv): Promise<string> {
  if (process.platform === "win32") return Promise.resolve("");
  return new Promise((resolve) => {
    execFile("/bin/sh", ["-c", "locale charmap 2>&1"], { env, cwd: "/" }, (_, out) => resolve(out));
  });
}

/** The options that go before `-jar`, the user's own last, and the environment to start in. */
export async function jvmLaunch(
  jars: string,
  own: string[],
  env = process.env,
): Promise<{ options: string[]; env: NodeJS.ProcessEnv }> {
  const setting = readSettings(path.join(jars, "jvm.conf"));
  const holds = (text: string, name: string) => setting(name).some((word) => text.includes(word));
  const given = [...own, ...OPTION_VARIABLES.map((name) => env[name])].join(" ");
  const pages = await fs.promises
    .readFile(setting("huge_pages_mode").join(" "), "utf8")
    .catch(() => "");
  return {
    options: [
      ...setting("always"),
      ...(holds(given, "collector_unless") ? [] : setting("collector")),
      ...(pages.includes("[madvise]") ? setting("huge_pages") : []),
      ...own,
    ],
    env: holds(await charmap(env), "locale_if") ? { ...env, LC_ALL: setting("locale")[0] } : env,
  };
}
