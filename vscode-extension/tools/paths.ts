import path from "node:path";
import manifest from "../package.json";

export const EXTENSION = path.resolve(__dirname, "..");
export const REPOSITORY = path.dirname(EXTENSION);
export const TARGET = path.join(EXTENSION, "target");
export const VSIX = path.join(TARGET, `${manifest.name}-${manifest.version}.vsix`);
export const JARS = path.join(REPOSITORY, "cli", "target", "lib");
