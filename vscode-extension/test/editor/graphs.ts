import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { JARS, REPOSITORY } from "../../tools/paths";

/** A square with a roof: 5 vertices on lines 4 to 8, 6 edges on lines 10 to 21, 11 spanning trees. */
export const HOUSE = fs.readFileSync(path.join(__dirname, "graphs", "house.gb"), "utf8");

/** Three arcs: a to b, b to c and a to c. From a it has 2 spanning trees, and from b none. */
export const ONE_WAY = `* GraphBase graph (util_types ZZZZZZZZZZZZZZ,3V,3A)
"one way",3,3
* Vertices
"a",A2
"b",A1
"c",0
* Arcs
V1,0,1
V2,0,1
V2,A0,1
* Checksum -1
`;

export function example(name: string): string {
  return fs.readFileSync(path.join(REPOSITORY, "examples", name), "utf8");
}

/** What the command line prints. */
function graphbase(args: string[], input: string | Buffer = ""): Buffer {
  const jar = path.join(JARS, "graphbase.jar");
  const run = spawnSync("java", ["-jar", jar, ...args], { input, maxBuffer: Infinity });
  if (run.stdout.length === 0) throw new Error(`graphbase ${args[0]} failed: ${run.stderr}`);
  return run.stdout;
}

export function generated(call: string): string {
  return graphbase(["generate", call]).toString();
}

/** The figure that `graphbase draw` makes of a file. */
export function figure(file: string, format: "svg" | "tex"): string {
  const made = `${file}.${format}`;
  spawnSync("java", ["-jar", path.join(JARS, "graphbase.jar"), "draw", file, "-o", made]);
  return fs.readFileSync(made, "utf8");
}

/** A file with the checksum of its bytes. */
export function sealed(file: Buffer): Buffer {
  return graphbase(["fix", "--force", "-"], file);
}

/** The codes of a file's problems. */
export function checked(file: string | Buffer): string[] {
  const printed = graphbase(["check", "--format", "json", "-"], file);
  return JSON.parse(printed.toString()).map(({ code }: { code: string }) => code);
}
