import path from "node:path";
import manifest from "../package.json";

export const EXTENSION = path.resolve(__dirname, "..");
export const REPOSITORY = path.dirname(EXTENSION);
export const TARGET = path.join(EXTENSION, "target");
export const VSIX = path.join(TARGET, `${manifest.name}-${manifest.version}.vsix`);
/** VS Code's name for this platform. */
export const PLATFORM = `${process.platform}-${process.arch}`;
export const VSIX_WITH_RUNTIME = VSIX.replace(/\.vsix$/, `-${PLATFORM}.vsix`);
export const RUNTIME = path.join(REPOSITORY, "cli", "target", "runtime");
export const JARS = path.join(REPOSITORY, "cli", "target", "lib");
