import type { Styles } from "../canvas";
import { FONT_PIXELS } from "../labels";
import type { Theme } from "../theme";
import { SPACING } from "./layout";

/** What the style must know of the graph. */
export interface Traits {
  directed: boolean;
  longestName: number;
  edges: number;
  showsLengths: boolean;
}

/** The radius of a vertex on the screen, and whether its name fits inside. */
export function vertexSize({ longestName }: Traits, zoom: number) {
  const room = Math.min(17, Math.max(2.5, 0.3 * SPACING * zoom));
  const inside = room >= 5 + 3.2 * longestName;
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
  const text = { color: theme.ink, "font-family": theme.font, "font-size": px(FONT_PIXELS) };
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
        width: px(2 * radius),
        height: px(2 * radius),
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
      selector: "edge[bow != 0]",
      style: {
        "curve-style": "unbundled-bezier",
        "control-point-distances": "data(bow)",
        "control-point-weights": 0.5,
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
    { selector: "edge.focus", style: { ...stroke(theme.focus, 3.5, 5), label: "data(length)" } },
    {
      selector: "node.focus",
      style: {
        "background-color": inside ? theme.focusFill : theme.focus,
        "border-color": theme.focus,
        "underlay-color": theme.focus,
        "underlay-opacity": 0.25,
        "underlay-padding": px(6),
        "underlay-shape": "ellipse",
        "font-weight": "bold",
        "z-index": 2,
      },
    },
  ];
}
