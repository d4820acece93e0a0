import assert from "node:assert/strict";
import { test } from "node:test";
import { featureRelease, findJava } from "../../src/java";

const installed = (releases: Record<string, number>) => async (java: string) => releases[java];

test("reads old and new version banners", () => {
  assert.equal(featureRelease('java version "1.8.0_391"'), 8);
  assert.equal(
    featureRelease('Picked up JAVA_TOOL_OPTIONS: -Xss1m\nopenjdk version "17.0.15"'),
    17,
  );
  assert.equal(featureRelease('openjdk version "25-ea" 2025-09-16'), 25);
  assert.equal(featureRelease("Unable to locate a Java Runtime."), undefined);
});

test("prefers the setting, then JAVA_HOME, then PATH", async () => {
  const probe = installed({ "/set/bin/java": 17, "/home/bin/java": 21, java: 21 });
  assert.equal(await findJava("/set", { JAVA_HOME: "/home" }, probe), "/set/bin/java");
  assert.equal(await findJava("", { JAVA_HOME: "/home" }, probe), "/home/bin/java");
  assert.equal(await findJava("", {}, probe), "java");
});

test("passes over a JAVA_HOME that is too old", async () => {
  const probe = installed({ "/home/bin/java": 11, java: 17 });
  assert.equal(await findJava("", { JAVA_HOME: "/home" }, probe), "java");
});

test("says what it found and what to install", async () => {
  await assert.rejects(
    findJava("", { JAVA_HOME: "/home" }, installed({ "/home/bin/java": 8 })),
    /needs Java 17 or later\. JAVA_HOME \(\/home\) has Java 8\. PATH has no Java\. Install/,
  );
});
