/** Lays the extension out in target/extension, with the server's jars, and packs the .vsix. */
import fs from "node:fs";
import path from "node:path";
import { createVSIX } from "@vscode/vsce";
import { type BuildOptions, build } from "esbuild";
import manifest from "../package.json";
import { EXTENSION, JARS, REPOSITORY, TARGET, VSIX } from "./paths";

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
  for (const name of ["README.md", "languages", "syntaxes"]) {
    fs.cpSync(path.join(EXTENSION, name), path.join(STAGE, name), { recursive: true });
  }
  const isPage = (file: string) => path.basename(file) !== "images";
  fs.cpSync(path.join(REPOSITORY, "docs"), path.join(STAGE, "docs"), {
    recursive: true,
    filter: isPage,
  });
  // A class-data archive fits only the JVM and the path that made it.
  fs.cpSync(JARS, path.join(STAGE, "server"), {
    recursive: true,
    filter: (file) => !file.endsWith(".jsa"),
  });
  fs.writeFileSync(path.join(STAGE, "ThirdPartyNotices.txt"), notices(inputs));
  const { scripts, dependencies, devDependencies, ...shipped } = manifest;
  fs.writeFileSync(path.join(STAGE, "package.json"), JSON.stringify(shipped, null, 2));
  fs.writeFileSync(path.join(STAGE, ".vscodeignore"), "");
  await createVSIX({
    cwd: STAGE,
    packagePath: VSIX,
    dependencies: false,
    allowMissingRepository: true,
    skipLicense: true,
  });
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exit(1);
});
