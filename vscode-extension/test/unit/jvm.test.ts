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
      assert.equal(
        [env.LC_ALL ?? env.LANG, ...options].join(" "),
        printed.split(/ -XX:\+VerifySharedSpaces| -cp/)[0],
      );
      assert.equal(options.includes("-XX:+UseSerialGC"), serial);
    });
  }

  const calls: [call: string, own: string, expected: string[]][] = [
    ["check a.gb", "", ["UseSerialGC"]],
    ["convert a.gb -", "", ["UseSerialGC", "NewSize"]],
    ["convert a.gb -", "-Xmn1g", ["UseSerialGC"]],
    ["convert a.gb -", "-XX:+UseG1GC", []],
  ];
  for (const [call, own, expected] of calls) {
    test(`but a command gets its own flags: ${own} ${call}`, () => {
      const printed = execFileSync(path.join(home, "bin", "graphbase"), call.split(" "), {
        cwd: home,
        env: { PATH: process.env.PATH, JAVA_HOME: home, JAVA_OPTS: own },
        encoding: "utf8",
      });
      assert.deepEqual(printed.match(/UseSerialGC|NewSize/g) ?? [], expected);
    });
  }
});
