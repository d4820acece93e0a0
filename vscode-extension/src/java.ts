import { execFile } from "node:child_process";
import path from "node:path";

const OLDEST = 17;

/** No usable Java; the message says what was tried and what to do. */
export class JavaMissing extends Error {}

/** Reads the feature release from the output of `java -version`, where "1.8.0" means 8. */
export function featureRelease(banner: string): number | undefined {
  const digits = /version "(?:1\.)?(\d+)/.exec(banner)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

function releaseOf(java: string): Promise<number | undefined> {
  return new Promise((resolve) => {
    execFile(java, ["-version"], (error, out, err) =>
      resolve(error ? undefined : featureRelease(err + out)),
    );
  });
}

/**
 * Returns the first recent Java of the setting, JAVA_HOME and PATH. A setting that is filled in is
 * the only place tried, because falling back would hide a mistake in it.
 */
export async function findJava(
  setting: string,
  env = process.env,
  probe = releaseOf,
): Promise<string> {
  const inHome = (home: string) => path.join(home, "bin", "java");
  const places = setting
    ? [{ place: `The setting graphbase.java.home (${setting})`, java: inHome(setting) }]
    : [
        ...(env.JAVA_HOME
          ? [{ place: `JAVA_HOME (${env.JAVA_HOME})`, java: inHome(env.JAVA_HOME) }]
          : []),
        { place: "PATH", java: "java" },
      ];
  const findings: string[] = [];
  for (const { place, java } of places) {
    const release = await probe(java);
    if (release !== undefined && release >= OLDEST) return java;
    findings.push(`${place} has ${release === undefined ? "no Java" : `Java ${release}`}.`);
  }
  throw new JavaMissing(
    `GraphBase Tools needs Java ${OLDEST} or later. ${findings.join(" ")} ` +
      "Install one, such as Eclipse Temurin, or name its folder in the setting graphbase.java.home.",
  );
}
