import type cytoscape from "cytoscape";
import type { Styles } from "../canvas";
import { FONT_PIXELS } from "../labels";
import type { Theme } from "../theme";
import { SPACING } from "./routes";

/** What the style must know of the graph. */
export interface Traits {
  directed: boolean;
  longestName: number;
  edges: number;
  /** Whether the edges are so few that each has room for a label. */
  fewEdges: boolean;
  showsLengths: boolean;
  /** False where colours or sizes differ, or no names are wanted. */
  namesFitInside: boolean;
}

/** The radius of a vertex on the screen, and whether its name fits inside. */
export function vertexSize({ longestName, namesFitInside }: Traits, zoom: number) {
  const room = Math.min(17, Math.max(2.5, 0.3 * SPACING * zoom));
  const inside = namesFitInside && room >= 5 + 3.2 * longestName;
  return { inside, radius: inside ? room : Math.min(8, Math.max(2.5, room * 0.7)) };
}

/** Sizes are divided by the zoom, so zooming in spreads the vertices and makes room for names. */
export function graphStyles(theme: Theme, zoom: number, traits: Traits): Styles {
  const px = (pixels: number) => pixels / zoom;
  const { inside, radius } = vertexSize(traits, zoom);
  const thin = traits.edges > 600 ? 0.6 : traits.edges > 150 ? 1 : 1.5;
  const stroke = (colour: string, width: number, layer: number) => ({
    "line-color": colour,
    "target-arrow-color": colour,
    width: px(width),
    "z-index": layer,
  });
  const diameter = (node: cytoscape.NodeSingular) => px(2 * radius * node.data("size"));
  const text = { color: theme.ink, "font-family": theme.font, "font-size": px(FONT_PIXELS) };
  const glow = (colour: string, opacity: number) => ({
    "underlay-color": colour,
    "underlay-opacity": opacity,
    "underlay-padding": px(6),
    "underlay-shape": "ellipse",
  });
  const halo = { "text-outline-color": theme.paper, "text-outline-width": px(2) };
  return [
    { selector: "core", style: { "active-bg-opacity": 0 } },
    {
      selector: "node",
      style: {
        ...text,
        ...(inside
          ? { "text-valign": "center" }
          : { ...halo, "text-valign": "bottom", "text-margin-y": px(3) }),
        width: diameter,
        height: diameter,
        "background-color": inside ? theme.accentFill : theme.accent,
        "border-color": inside ? theme.accent : theme.paper,
        "border-width": px(inside ? 1.5 : 1),
        "overlay-opacity": 0,
      },
    },
    { selector: "node.named", style: { label: "data(label)", "z-index": 1 } },
    { selector: "node.above", style: { "text-valign": "top", "text-margin-y": px(-3) } },
    {
      selector: "node.more",
      style: {
        "background-color": theme.paper,
        "border-color": theme.accent,
        "border-width": px(1.2),
      },
    },
    {
      selector: "node[colour]",
      style: { "background-color": "data(colour)", "border-color": theme.line },
    },
    {
      selector: "edge",
      style: {
        ...text,
        ...stroke(theme.line, thin, 1),
        "font-size": px(FONT_PIXELS - 1),
        "text-background-color": theme.paper,
        "text-background-opacity": 1,
        "text-background-padding": px(2),
        "text-background-shape": "roundrectangle",
        "curve-style": "bezier",
        "control-point-step-size": Math.min(0.4 * SPACING, px(44)),
        "target-arrow-shape": traits.directed ? "triangle" : "none",
        // Cytoscape never draws a head smaller than 29 units times this.
        "arrow-scale": px(traits.edges > 150 ? 0.7 : 1.1),
        "overlay-opacity": 0,
        ...(traits.showsLengths && { label: "data(length)" }),
      },
    },
    { selector: "edge:loop", style: { "control-point-step-size": px(radius + 18) } },
    {
      selector: "edge[?curved]",
      style: {
        "curve-style": "unbundled-bezier",
        "control-point-distances": "data(aside)",
        "control-point-weights": "data(along)",
        "edge-distances": "node-position",
      },
    },
    { selector: "edge.near", style: stroke(theme.focus, thin + 0.5, 2) },
    { selector: "edge.spare", style: { ...stroke(theme.faint, thin, 1), "text-opacity": 0 } },
    { selector: "edge.tree", style: stroke(theme.accent, 2 * thin + 0.5, 3) },
    {
      selector: "edge.leaves",
      style: {
        ...stroke(theme.leaves, 3, 4),
        "line-style": "dashed",
        "line-dash-pattern": [px(7), px(5)],
      },
    },
    { selector: "edge.enters", style: stroke(theme.enters, 5, 4) },
    {
      selector: "edge.shaded",
      style: {
        ...stroke(theme.accent, thin, 3),
        width: (edge: cytoscape.EdgeSingular) => px(thin * (0.4 + 3.2 * edge.data("share") ** 2)),
        "line-opacity": (edge: cytoscape.EdgeSingular) => 0.15 + 0.85 * edge.data("share"),
        label: traits.fewEdges ? "data(percent)" : "",
      },
    },
    { selector: "edge.proposed", style: { ...stroke(theme.enters, 3, 5), events: "no" } },
    { selector: ".matched", style: glow(theme.enters, 0.4) },
    { selector: "edge.picked", style: glow(theme.focus, 0.3) },
    { selector: "edge.focus", style: { ...stroke(theme.focus, 3.5, 5), label: "data(length)" } },
    {
      selector: "node.focus",
      style: {
        "background-color": inside ? theme.focusFill : theme.focus,
        "border-color": theme.focus,
        ...glow(theme.focus, 0.25),
        "font-weight": "bold",
        "z-index": 2,
      },
    },
    { selector: "node.focus[colour]", style: { "background-color": "data(colour)" } },
  ];
}
