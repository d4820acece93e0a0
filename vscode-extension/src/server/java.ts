import { execFile } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

const OLDEST = 17;
export const JAVA = process.platform === "win32" ? "java.exe" : "java";

/** No usable Java; the message says what was tried and what to do. */
export class JavaMissing extends Error {}

/** Reads the feature release from the output of `java -version`, where "1.8.0" means 8. */
export function featureRelease(banner: string): number | undefined {
  const digits = /version "(?:1\.)?(\d+)/.exec(banner)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

function releaseOf(java: string): Promise<number | undefined> {
  return new Promise((resolve) => {
    execFile(java, ["-version"], { cwd: path.dirname(java) }, (error, out, err) =>
      resolve(error ? undefined : featureRelease(err + out)),
    );
  });
}

/** Relative folders are left out, since they would lead into the workspace. */
function onPath(env: NodeJS.ProcessEnv): string[] {
  return (env.PATH ?? "")
    .split(path.delimiter)
    .map((folder) => path.join(folder.replaceAll('"', ""), JAVA))
    .filter((java) => path.isAbsolute(java) && fs.existsSync(java));
}

/**
 * Returns the absolute path of the first recent Java among the runtime in the extension, JAVA_HOME
 * and PATH. A bare "java" would not do: Windows looks for it in the working folder first. A setting
 * that is filled in is the only place tried, because falling back would hide a mistake in it.
 */
export async function findJava(
  setting: string,
  runtime: string,
  env = process.env,
  probe = releaseOf,
): Promise<string> {
  const inHome = (place: string, home: string) => ({
    place: `${place} (${home})`,
    javas: path.isAbsolute(home) ? [path.join(home, "bin", JAVA)] : [],
  });
  const places = setting
    ? [inHome("The setting graphbase.java.home", setting)]
    : [
        ...(fs.existsSync(runtime) ? [inHome("The extension's runtime", runtime)] : []),
        ...(env.JAVA_HOME ? [inHome("JAVA_HOME", env.JAVA_HOME)] : []),
        { place: "PATH", javas: onPath(env) },
      ];
  const findings: string[] = [];
  for (const { place, javas } of places) {
    let found = "no Java";
    for (const java of javas) {
      const release = await probe(java);
      if (release !== undefined && release >= OLDEST) return java;
      if (release !== undefined) found = `Java ${release}`;
    }
    findings.push(`${place} has ${found}.`);
  }
  throw new JavaMissing(
    `GraphBase Tools needs Java ${OLDEST} or later. ${findings.join(" ")} ` +
      "Install one, such as Eclipse Temurin, or name its folder in the setting graphbase.java.home.",
  );
}
