import type { Styles } from "../canvas";
import { FONT_PIXELS } from "../labels";
import type { Theme } from "../theme";

export function diagramStyles(theme: Theme): Styles {
  const stroke = (colour: string, width: number) => ({
    "line-color": colour,
    "target-arrow-color": colour,
    "source-arrow-color": colour,
    width,
  });
  const text = {
    color: theme.ink,
    "font-family": theme.font,
    "font-size": FONT_PIXELS,
    "overlay-opacity": 0,
  };
  return [
    { selector: "core", style: { "active-bg-opacity": 0 } },
    {
      selector: "node",
      style: {
        ...text,
        label: "data(label)",
        shape: "polygon",
        "shape-polygon-points": "data(points)",
        width: "data(width)",
        height: "data(height)",
        "text-valign": "center",
        "text-wrap": "wrap",
        "background-color": theme.accentFill,
        "border-color": theme.accent,
        "border-width": 1.5,
      },
    },
    {
      selector: "node.mark",
      style: {
        "font-size": FONT_PIXELS - 1,
        "background-color": theme.paper,
        "border-color": theme.line,
        "border-width": 1.2,
      },
    },
    { selector: "node.left_quadrant", style: { "text-margin-x": 2, "text-margin-y": 4 } },
    { selector: "node.right_quadrant", style: { "text-margin-x": -2, "text-margin-y": 4 } },
    { selector: "node.quadrant", style: { "text-margin-x": -4 } },
    { selector: "node.triangle", style: { "text-margin-y": 9 } },
    { selector: "node.dummy", style: { "background-color": theme.paper, "font-style": "italic" } },
    { selector: "node.untyped", style: { shape: "round-rectangle", "border-style": "dotted" } },
    {
      selector: "node.matched",
      style: { "background-color": theme.focusFill, "border-color": theme.focus },
    },
    { selector: "node.failed", style: { "border-color": theme.leaves, "border-width": 2.2 } },
    { selector: "node.loose", style: { opacity: 0.45 } },
    {
      selector: "node.tag",
      style: {
        shape: "round-rectangle",
        color: theme.paper,
        "background-color": theme.accent,
        "border-width": 0,
        "z-index": 2,
      },
    },
    {
      selector: "edge",
      style: {
        ...text,
        ...stroke(theme.ink, 1.3),
        "font-size": FONT_PIXELS - 2,
        "text-outline-color": theme.paper,
        "text-outline-width": 2.5,
        "curve-style": "straight",
        "source-endpoint": "data(origin)",
        "target-arrow-shape": "triangle",
        "arrow-scale": 0.9,
      },
    },
    {
      selector: "edge.bent",
      style: {
        "curve-style": "unbundled-bezier",
        "edge-distances": "node-position",
        "control-point-weights": "data(weights)",
        "control-point-distances": "data(distances)",
      },
    },
    {
      selector: "edge:loop",
      style: {
        "curve-style": "bezier",
        "loop-direction": "data(compass)",
        "loop-sweep": "55deg",
        "control-point-step-size": 44,
      },
    },
    { selector: "edge.named", style: { label: "data(name)" } },
    { selector: "edge.named.short", style: { "text-margin-y": "data(lift)" } },
    { selector: "edge.constant", style: stroke(theme.line, 1) },
    { selector: "edge.faint", style: stroke(theme.faint, 1) },
    {
      selector: "edge.set",
      style: {
        ...stroke(theme.focus, 1.8),
        color: theme.focus,
        "line-style": "dashed",
        "line-dash-pattern": [6, 4],
      },
    },
    { selector: "edge.changed", style: { ...stroke(theme.focus, 2.6), "z-index": 1 } },
    {
      selector: "edge.failed",
      style: { ...stroke(theme.leaves, 2.6), color: theme.leaves, "z-index": 1 },
    },
  ];
}
