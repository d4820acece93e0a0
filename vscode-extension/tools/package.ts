/**
 * Lays the extension out in target/extension, with the server's jars, and packs the .vsix. With
 * --runtime, it then packs a second one for this platform, with the Java runtime that Maven linked.
 */
import fs from "node:fs";
import path from "node:path";
import { createVSIX } from "@vscode/vsce";
import { type BuildOptions, build } from "esbuild";
import manifest from "../package.json";
import {
  EXTENSION,
  JARS,
  PLATFORM,
  REPOSITORY,
  RUNTIME,
  TARGET,
  VSIX,
  VSIX_WITH_RUNTIME,
} from "./paths";

const STAGE = path.join(TARGET, "extension");

/** Returns the paths of the files that went into the bundle. */
async function bundle(options: BuildOptions): Promise<string[]> {
  const result = await build({
    absWorkingDir: EXTENSION,
    outdir: path.join(STAGE, "dist"),
    bundle: true,
    minify: true,
    metafile: true,
    ...options,
  });
  return Object.keys(result.metafile?.inputs ?? {});
}

/** The licences of the bundled packages require their text to travel with their code. */
function notices(inputs: string[]): string {
  const folders = inputs.flatMap(
    (input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? [],
  );
  return [...new Set(folders)]
    .sort()
    .map((folder) => {
      const files = fs.readdirSync(path.join(EXTENSION, folder));
      const licence = files.find((name) => /^licen[cs]e/i.test(name));
      if (!licence) throw new Error(`${folder} has no licence file`);
      const text = fs.readFileSync(path.join(EXTENSION, folder, licence), "utf8");
      return `==== ${folder.replace(/^.*node_modules\//, "")} ====\n\n${text}\n`;
    })
    .join("\n");
}

/** VS Code shows a picture on an extension's page only if it is on the web, or in the page itself. */
function frontPage(): string {
  return fs
    .readFileSync(path.join(EXTENSION, "README.md"), "utf8")
    .replace(/\]\((\S+\.png)\)/g, (_, file: string) => {
      const picture = fs.readFileSync(path.join(EXTENSION, file), "base64");
      return `](data:image/png;base64,${picture})`;
    });
}

function pack(packagePath: string, target?: string): Promise<unknown> {
  return createVSIX({
    cwd: STAGE,
    packagePath,
    target,
    dependencies: false,
    allowMissingRepository: true,
    rewriteRelativeLinks: false,
    skipLicense: true,
  });
}

async function main(): Promise<void> {
  if (!fs.existsSync(path.join(JARS, "graphbase.jar"))) {
    throw new Error("The server is not built: run `mvn -Dquick package` in the repository's root.");
  }
  fs.rmSync(STAGE, { recursive: true, force: true });
  const inputs = [
    ...(await bundle({
      entryPoints: ["src/extension.ts"],
      platform: "node",
      external: ["vscode"],
    })),
    ...(await bundle({ entryPoints: ["webview/page.ts", "webview/page.css"], outbase: "." })),
  ];
  for (const name of ["languages", "media", "syntaxes"]) {
    fs.cpSync(path.join(EXTENSION, name), path.join(STAGE, name), { recursive: true });
  }
  for (const name of ["docs", "examples"]) {
    fs.cpSync(path.join(REPOSITORY, name), path.join(STAGE, name), { recursive: true });
  }
  fs.writeFileSync(path.join(STAGE, "README.md"), frontPage());
  // A class-data archive fits only the JVM and the path that made it.
  fs.cpSync(JARS, path.join(STAGE, "server"), {
    recursive: true,
    filter: (file) => !file.endsWith(".jsa"),
  });
  fs.writeFileSync(path.join(STAGE, "ThirdPartyNotices.txt"), notices(inputs));
  const { scripts, dependencies, devDependencies, ...shipped } = manifest;
  fs.writeFileSync(path.join(STAGE, "package.json"), JSON.stringify(shipped, null, 2));
  fs.writeFileSync(path.join(STAGE, ".vscodeignore"), "");
  await pack(VSIX);
  if (process.argv.includes("--runtime")) {
    await fs.promises.cp(RUNTIME, path.join(STAGE, "runtime"), {
      recursive: true,
      dereference: true,
    });
    await pack(VSIX_WITH_RUNTIME, PLATFORM);
  }
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exit(1);
});
