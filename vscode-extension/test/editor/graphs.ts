import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { JARS } from "../../tools/paths";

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

/** The text that the command line writes for a generator's call. */
export function generated(call: string): string {
  return execFileSync("java", ["-jar", path.join(JARS, "graphbase.jar"), "generate", call], {
    encoding: "utf8",
    maxBuffer: Infinity,
  });
}
