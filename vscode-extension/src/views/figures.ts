/** The drawing as a figure for a paper. The server draws it, as it does for `graphbase draw`. */
import type { Server } from "../server/server";
import type { Marking, Scene } from "./protocol";

export const FIGURE_FILES = {
  svg: { title: "SVG image", extension: "svg" },
  tikz: { title: "TikZ picture", extension: "tex" },
};

export function figureOf(
  server: Server,
  file: string,
  { drawing, choices, layout, places, bends }: Scene,
  format: keyof typeof FIGURE_FILES,
  marking: Omit<Marking, "message"> | undefined,
): Promise<string> {
  const arrangement = layout && drawing.whole ? { layout } : { places, bends };
  const options = { ...choices, ...marking, ...arrangement };
  return server.run("Drawing the figure", "graphbase.view.figure", [file, format, options]);
}
