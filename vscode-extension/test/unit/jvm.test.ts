import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { after, describe, test } from "node:test";
import { jvmLaunch } from "../../src/server/jvm";
import { REPOSITORY } from "../../tools/paths";

describe("the extension starts the JVM as the launcher does", {
  skip: process.platform === "win32",
}, () => {
  // An installation whose Java prints its locale and its arguments.
  const home = fs.mkdtempSync(path.join(os.tmpdir(), "graphbase-"));
  after(() => fs.rmSync(home, { recursive: true }));
  const lib = path.join(home, "lib");
  fs.cpSync(path.join(REPOSITORY, "bin"), path.join(home, "bin"), { recursive: true });
  fs.cpSync(path.join(REPOSITORY, "cli/src/dist/jvm.conf"), path.join(lib, "jvm.conf"));
  fs.writeFileSync(path.join(lib, "graphbase.jar"), "");
  fs.writeFileSync(
    path.join(home, "bin", "java"),
    '#!/bin/sh\n[ "$LC_ALL" ] || LC_ALL=$LANG\necho "$LC_ALL" "$@"',
    {
      mode: 0o755,
    },
  );

  const cases: [own: string[], variables: NodeJS.ProcessEnv, serial: boolean][] = [
    [[], { LC_ALL: "C" }, true],
    [[], { LC_ALL: "xx_XX.UTF-8" }, true],
    [["-Xmx4g"], { LANG: "C.UTF-8" }, true],
    [["-XX:+UseG1GC"], {}, false],
    [["@options"], {}, false],
    [[], { JDK_JAVA_OPTIONS: "-XX:+UseZGC" }, false],
    [[], { JAVA_TOOL_OPTIONS: "-Xss1m -XX:+UseParallelGC" }, false],
  ];
  for (const [own, variables, serial] of cases) {
    test(JSON.stringify([own, variables]), async () => {
      const given = { PATH: process.env.PATH, ...variables };
      const printed = execFileSync(path.join(home, "bin", "graphbase"), ["lsp"], {
        env: { ...given, JAVA_HOME: home, JAVA_OPTS: own.join(" ") },
        encoding: "utf8",
      });
      const { options, env } = await jvmLaunch(lib, own, given);
      assert.equal([env.LC_ALL ?? env.LANG, ...options].join(" "), printed.split(" -Xboot")[0]);
      assert.equal(options.includes("-XX:+UseSerialGC"), serial);
    });
  }

  fs.writeFileSync(path.join(home, "small.gb"), "*");
  fs.writeFileSync(path.join(home, "large.gb"), "*".repeat(100_000));
  fs.writeFileSync(path.join(home, "huge.gb"), "*".repeat(8_000_001));
  fs.writeFileSync(path.join(home, "dense.s6"), "*".repeat(2_000_000));
  const calls: [call: string, own: string, expected: string[]][] = [
    ["check small.gb", "", ["TieredStopAtLevel"]],
    ["fix small.gb -o -", "", ["TieredStopAtLevel"]],
    ["convert small.gb - --to dot", "", ["TieredStopAtLevel"]],
    ["convert - small.gb", "", ["UseSerialGC", "NewSize"]],
    ["convert small.gb huge.gb", "", ["TieredStopAtLevel"]],
    ["convert large.gb -", "", ["UseSerialGC", "TieredStopAtLevel"]],
    ["convert huge.gb -", "", ["UseSerialGC", "NewSize"]],
    ["convert dense.s6 -", "", ["UseSerialGC", "NewSize"]],
    ["convert --vertices small.gb huge.gb -", "", ["UseSerialGC", "NewSize"]],
    ["convert huge.gb -", "-Xmn1g", ["UseSerialGC"]],
    ["convert huge.gb -", "-XX:+UseG1GC", []],
    ["count small.gb", "", []],
    ["check small.gb", "-Xmx64m", ["UseSerialGC"]],
    ["check small.gb large.gb", "", ["UseSerialGC"]],
    ["check small.gb small.gb small.gb", "", ["UseSerialGC"]],
    ["check -", "", ["UseSerialGC"]],
    ["check /dev/stdin", "", ["UseSerialGC"]],
  ];
  for (const [call, own, expected] of calls) {
    test(`but a command gets the flags for the size of its work: ${own} ${call}`, () => {
      const printed = execFileSync(path.join(home, "bin", "graphbase"), call.split(" "), {
        cwd: home,
        env: { PATH: process.env.PATH, JAVA_HOME: home, JAVA_OPTS: own },
        encoding: "utf8",
      });
      assert.deepEqual(printed.match(/TieredStopAtLevel|UseSerialGC|NewSize/g) ?? [], expected);
    });
  }
});
