import assert from "node:assert/strict";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { after, test } from "node:test";
import { featureRelease, findJava, JAVA } from "../../src/server/java";

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "graphbase-"));
after(() => fs.rmSync(scratch, { recursive: true }));

/** A Java whose only program is a file that holds its release. */
function installed(name: string, release: number) {
  const home = path.join(scratch, name);
  const bin = path.join(home, "bin");
  const java = path.join(bin, JAVA);
  fs.mkdirSync(bin, { recursive: true });
  fs.writeFileSync(java, String(release));
  return { home, bin, java };
}

async function probe(java: string): Promise<number | undefined> {
  return fs.existsSync(java) ? Number(fs.readFileSync(java, "utf8")) : undefined;
}

const chosen = installed("chosen", 17);
const runtime = installed("runtime", 17);
const recent = installed("recent", 21);
const listed = installed("listed", 21);
const old = installed("old", 8);
const ABSENT = path.join(scratch, "absent");

test("reads old and new version banners", () => {
  assert.equal(featureRelease('java version "1.8.0_391"'), 8);
  assert.equal(
    featureRelease('Picked up JAVA_TOOL_OPTIONS: -Xss1m\nopenjdk version "17.0.15"'),
    17,
  );
  assert.equal(featureRelease('openjdk version "25-ea" 2025-09-16'), 25);
  assert.equal(featureRelease("Unable to locate a Java Runtime."), undefined);
});

test("prefers the setting, then its own runtime, then JAVA_HOME, then PATH", async () => {
  const env = { JAVA_HOME: recent.home, PATH: listed.bin };
  assert.equal(await findJava(chosen.home, runtime.home, env, probe), chosen.java);
  assert.equal(await findJava("", runtime.home, env, probe), runtime.java);
  assert.equal(await findJava("", ABSENT, env, probe), recent.java);
  assert.equal(await findJava("", ABSENT, { PATH: listed.bin }, probe), listed.java);
});

test("passes over a Java that is too old", async () => {
  const env = { JAVA_HOME: old.home, PATH: [old.bin, listed.bin].join(path.delimiter) };
  assert.equal(await findJava("", ABSENT, env, probe), listed.java);
});

test("never takes a Java from the working folder", async (context) => {
  const before = process.cwd();
  context.after(() => process.chdir(before));
  process.chdir(listed.bin);
  const env = { JAVA_HOME: "..", PATH: ["", ".", "../bin"].join(path.delimiter) };
  await assert.rejects(findJava("", ABSENT, env, probe), /PATH has no Java/);
});

test("says what it found and what to install", async () => {
  await assert.rejects(
    findJava("", ABSENT, { JAVA_HOME: old.home }, probe),
    /needs Java 17 or later\. JAVA_HOME \(.*old\) has Java 8\. PATH has no Java\. Install/,
  );
});
