/** What the pictures of a rule and of a data graph hold. */
import type { NodeType, Rule, RunState, Step } from "../../src/views/ambitProtocol";
import type { Diagram, DiagramNode } from "./diagram";
import { rowsOf } from "./rows";

/** With the step that has just tried the rule, it shows how far the match came. */
export function ruleDiagram(types: NodeType[], rule: Rule | undefined, step?: Step): Diagram {
  const found = new Map(step?.dummies.map(({ dummy, name }) => [dummy, name]));
  return {
    gap: 34,
    nodes: (rule?.nodes ?? []).map(({ id, type, name, label, notNames }) => ({
      id,
      type: types.find((one) => one.name === type),
      lines: [name ?? label, ...(notNames.length > 0 ? [`≠ ${notNames.join(", ")}`] : [])],
      tag: name === undefined ? found.get(label) : undefined,
      classes: name === undefined ? ["dummy"] : [],
    })),
    links: (rule?.links ?? []).map(({ from, to, link, set }, place) => ({
      from,
      to,
      name: link,
      weight: set ? 0.7 : 2,
      classes: ["named", set ? "set" : "find", place === step?.mismatch?.place ? "failed" : ""],
    })),
  };
}

/** How a step shows on a node of the data. */
export function nodeLook(step: Step | undefined, id: number): Pick<DiagramNode, "tag" | "classes"> {
  const dummies = step?.dummies.filter(({ node }) => node === id) ?? [];
  const changed = step?.changed.some(({ from }) => from === id);
  return {
    tag: dummies.map(({ dummy }) => dummy).join(" "),
    classes: changed ? ["matched"] : step?.mismatch?.from === id ? ["failed"] : [],
  };
}

/** How a step shows on a link of the data, if it does. */
export function linkLook(step: Step | undefined, from: number, link: string): string | undefined {
  const isIt = (one: { from: number; link: string }) => one.from === from && one.link === link;
  if (step?.mismatch && isIt(step.mismatch)) return "failed";
  return step?.changed.some(isIt) ? "changed" : undefined;
}

export function dataDiagram({ types, nodes, links, last }: RunState): Diagram {
  // Constant links weigh most in the layout, unless they are too tangled to lay out well.
  const constants = links.filter(({ constant }) => constant);
  const isFrame = constants.length < new Set(constants.flatMap(({ from, to }) => [from, to])).size;
  // A node with no incoming link is a pointer. Its links weigh little, so it moves no other node.
  const targets = new Set(links.map(({ to }) => to));
  return {
    gap: 22,
    nodes: nodes.map(({ id, type, name }) => ({
      id,
      type: types.find((one) => one.name === type),
      lines: [name],
      ...nodeLook(last, id),
    })),
    links: links.map(({ from, to, link, constant }) => ({
      from,
      to,
      name: link,
      weight: constant ? (isFrame ? 10 : 0) : targets.has(from) ? 1 : 0.45,
      classes: [
        linkLook(last, from, link) ??
          (constant ? (isFrame ? "constant" : "constant faint") : "variable"),
      ],
    })),
  };
}

/**
 * The data of a program with `use graph`. Arrows for all tips and mates would hide the lists, so an
 * arc has its tip written in it, and those two are drawn only when a step sets them or fails there.
 */
export function graphDiagram(state: RunState): Diagram {
  const { types, nodes, links, last } = state;
  const { cells, loose } = rowsOf(state);
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const isArc = (id: number) => byId.get(id)?.type === "arc";
  const tips = new Map(
    links
      .filter(({ from, link }) => isArc(from) && link === "tip")
      .map(({ from, to }) => [from, `→ ${byId.get(to)?.name}`]),
  );
  return {
    gap: 16,
    cells,
    nodes: nodes.map(({ id, type, name }) => {
      const { tag, classes } = nodeLook(last, id);
      return {
        id,
        type: types.find((one) => one.name === type),
        lines: [name, tips.get(id) ?? []].flat(),
        tag,
        classes: loose.has(id) ? [...classes, "loose"] : classes,
      };
    }),
    links: links.flatMap(({ from, to, link, constant }) => {
      const look = linkLook(last, from, link);
      if (!look && (loose.has(from) || (isArc(from) && ["tip", "mate"].includes(link)))) return [];
      const inList = ["first", "arcs", "next"].includes(link);
      return {
        from,
        to,
        name: link,
        weight: inList ? 2 : 1,
        classes: [look ?? (constant ? "constant" : "variable"), inList ? "" : "named"],
      };
    }),
  };
}
